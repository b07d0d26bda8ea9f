package dev.restock.planner.internal.planning.item;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.allocation.frontier.Frontier;
import dev.restock.planner.internal.allocation.frontier.FrontierTerms;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.catalogue.Source;
import dev.restock.planner.internal.catalogue.classification.AbcClassification;
import dev.restock.planner.internal.catalogue.classification.SyntetosBoylan;
import dev.restock.planner.internal.forecast.DemandModelChoice;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.ItemForecaster;
import dev.restock.planner.internal.forecast.calibration.Calibration;
import dev.restock.planner.internal.model.PolicyOptimizer;
import dev.restock.planner.internal.model.ResultBuilder;
import dev.restock.planner.internal.model.StandingRule;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.ParametersReader;
import dev.restock.planner.internal.model.problem.DemandReader;
import dev.restock.planner.internal.model.problem.InventoryProblem;
import dev.restock.planner.internal.ordering.line.ItemLabel;
import dev.restock.planner.internal.ordering.line.ItemNeed;
import dev.restock.planner.internal.ordering.line.ItemOrderer;
import dev.restock.planner.internal.ordering.line.StockedItem;
import dev.restock.planner.internal.ordering.purchasing.SupplierOrder;
import dev.restock.planner.internal.ordering.supply.CycleCosts;
import dev.restock.planner.internal.ordering.supply.SupplierTerms;
import dev.restock.planner.internal.ordering.supply.Suppliers;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.result.AnnualCost;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans any one item: a pure function of the item and the fitted catalogue. */
public record ItemPlanner(
        InstalledPlugins installed, FittedCatalogue fitted, KeptForecasts forecasts, UnaryOperator<String> inputNames) {
    /** An item with a stock figure is forecast by period for at least this many days, as its lot may last that long. */
    static final double ORDER_FORECAST_DAYS = 182;

    /** Saves choosing a distribution where a forecast's mean and spread are all that is read. */
    private static final DemandModelChoice MOMENTS_ONLY = new DemandModelChoice(
            "",
            (mean, spread) -> {
                throw new IllegalStateException("No demand model was chosen.");
            },
            "");

    /** Reads an item's fields, with its supplier's terms. */
    public ItemParameters parameters(Values values, ItemNotes notes) {
        return ParametersReader.read(
                installed, fitted.suppliers().addTo(values), fitted.calendar().period(), notes);
    }

    /**
     * Returns the item's forecast; or null, with the reason in the notes, for one that is not to be stocked.
     *
     * @param leastDays how far after today to forecast by period, if that is further than its plan needs
     * @throws InputException if its fields are wrong
     */
    public @Nullable ForecastedItem forecast(CatalogueItem item, double leastDays, ItemNotes notes) {
        return forecastAsItIs(sourced(item), leastDays, notes);
    }

    /** Returns the item as it is bought: from its preferred source, or else from the one that costs least in all. */
    public CatalogueItem sourced(CatalogueItem item) {
        return sourced(item, (plain, bought) -> plain.forecastAsItIs(bought, 0, new ItemNotes()));
    }

    /** Does the same for the demand that {@code demand} gives, with a planner that knows no calibration or cycles. */
    CatalogueItem sourced(CatalogueItem item, BiFunction<ItemPlanner, CatalogueItem, @Nullable ForecastedItem> demand) {
        List<Source> sources = item.supply().sources();
        List<Source> candidates = sources.stream().anyMatch(Source::preferred)
                ? sources.stream().filter(Source::preferred).toList()
                : sources;
        if (candidates.size() == 1) {
            return from(candidates.get(0), item);
        }
        // The choice comes before calibration and the suppliers' cycles, which follow from it.
        ItemPlanner plain = new ItemPlanner(
                installed,
                new FittedCatalogue(
                        fitted.forecast(), Calibration.none(), null, new Suppliers(Map.of()), fitted.deliveries()),
                forecasts,
                inputNames);
        return candidates.stream()
                .map(source -> from(source, item))
                .map(bought -> Map.entry(bought, plain.annualCost(() -> demand.apply(plain, bought))))
                .min(Map.Entry.<CatalogueItem, Double>comparingByValue()
                        .thenComparing(entry -> entry.getKey().fields().getOr(Fields.SUPPLIER, "")))
                .orElseThrow()
                .getKey();
    }

    CatalogueItem from(Source source, CatalogueItem item) {
        return fitted.deliveries()
                .from(source, item, installed, fitted.calendar().today());
    }

    /** Returns what a year of an item costs with its goods, or infinity if that is not known. Defective units go back unpaid. */
    private double annualCost(Supplier<@Nullable ForecastedItem> item) {
        try {
            ForecastedItem forecast = item.get();
            if (forecast == null || forecast.parameters().priceOf(0) == 0) {
                return Double.POSITIVE_INFINITY;
            }
            InventoryProblem problem = problem(forecast, forecast.parameters());
            ItemParameters parameters = problem.parameters();
            Policy policy = PolicyOptimizer.decide(problem);
            AnnualCost cost = policy.cost();
            double lot = policy.orderQuantity();
            return problem.annualDemand() * parameters.priceOf(lot)
                    + (cost == null
                            ? policy.averageStock() * parameters.holdingPerDay(lot) * parameters.daysPerYear()
                            : cost.total() - cost.purchase());
        } catch (InputException reportedIfItIsChosen) {
            return Double.POSITIVE_INFINITY;
        }
    }

    @Nullable
    ForecastedItem forecastAsItIs(CatalogueItem item, double leastDays, ItemNotes notes) {
        return forecastAsItIs(item, leastDays, null, notes);
    }

    /** {@code model} is null to have one chosen. */
    private @Nullable ForecastedItem forecastAsItIs(
            CatalogueItem item, double leastDays, @Nullable DemandModelChoice model, ItemNotes notes) {
        item.notes().forEach(notes::note);
        if (item.notBought() != null) {
            notes.note(item.notBought());
            return null;
        }
        ItemParameters parameters = parameters(item.fields(), notes);
        ItemForecaster forecaster = new ItemForecaster(installed, fitted.forecast());
        CatalogueItem longer = item.withBorrowedSales(fitted.calendar(), notes);
        List<CatalogueItem.GivenDemand> given = item.givenForecast();
        int periods = forecaster.periodsFor(parameters, leastDays);
        int givenPeriods = given.isEmpty()
                ? 0
                : forecaster.periodsFor(
                        parameters,
                        (given.get(given.size() - 1).to() + 2)
                                * parameters.period().days());
        ItemForecaster.Answer answer = forecasts.get(
                item.history(), Math.max(periods, givenPeriods), count -> forecaster.ask(longer, parameters, count));
        List<CatalogueItem.GivenDemand> edits = given;
        if (!given.isEmpty()) {
            ForecastedItem own = forecaster.forecast(
                    longer.withGivenForecast(List.of()), parameters, answer, givenPeriods, model, new ItemNotes());
            edits = ForecastEdits.of(given, own == null ? null : own.coming(freshFactor(own)));
        }
        ForecastedItem forecast =
                forecaster.forecast(longer.withGivenForecast(edits), parameters, answer, periods, model, notes);
        if (forecast == null) {
            notes.note(
                    DemandReader.givenMean(parameters) != null
                            ? "Its demand is given as 0, so there is nothing to order."
                            : item.history().known().length == 0
                                    ? "It has no sales in the history. To plan it, give demand_mean and demand_sd."
                                    : "No demand is expected, so there is nothing to order.");
        } else if (forecast.obsolescence().obsolete() && parameters.reorderPoint() == null) {
            notes.note(
                    "It has not sold for %d %ss, far longer than it used to, so it is not restocked. To plan it, give demand_mean.",
                    forecast.obsolescence().idlePeriods(), parameters.period().toString());
            return null;
        }
        return forecast;
    }

    /** Returns a forecast, of its moments only, that reaches far enough for whichever cycle the item's supplier gets. */
    @Nullable
    ForecastedItem forecastForAnyCycle(CatalogueItem item) {
        ItemParameters parameters = parameters(item.fields(), new ItemNotes());
        double days = (ItemForecaster.horizonOf(parameters).periods() + 2)
                * parameters.period().days();
        // A model that the user names is still read, so that an item with a wrong one counts for no cycle.
        DemandModelChoice model = item.fields().isSet(Fields.DEMAND_MODEL) ? null : MOMENTS_ONLY;
        return forecastAsItIs(item, days + CycleCosts.LONGEST_CYCLE_DAYS, model, new ItemNotes());
    }

    /** Returns the factor for the forecast by period and for today's order. */
    double freshFactor(ForecastedItem forecast) {
        return fitted.calibration().freshFactorOf(forecast);
    }

    /** Returns the calibrated problem of the item's standing rule, on some parameters. */
    public InventoryProblem problem(ForecastedItem forecast, ItemParameters parameters) {
        return forecast.problem(parameters, fitted.calibration().factorOf(forecast));
    }

    /**
     * Returns what the item can trade in an allocation, or null for one that is not to be stocked.
     *
     * @throws InputException if its fields are wrong
     */
    public @Nullable Frontier frontier(CatalogueItem item, FrontierTerms terms) {
        ForecastedItem forecast = forecast(item, 0, new ItemNotes());
        return forecast == null ? null : Frontier.of(item.key(), problem(forecast, forecast.parameters()), terms);
    }

    /**
     * Plans a catalogue's items, and decides their needs today. A failure becomes its item's result.
     *
     * @param forOrders whether an item without a stock figure is to have an alert
     */
    public List<Outcome> plan(
            ResolvedCatalogue catalogue,
            IntFunction<StandingRule.Source> rules,
            boolean forOrders,
            ItemWorkers workers) {
        // Each index is written by one task, and the workers' end makes that seen here.
        Outcome[] outcomes = new Outcome[catalogue.size()];
        workers.map(catalogue.size(), i -> {
            List<Integer> network = catalogue.networkOf(i);
            if (network == null) {
                outcomes[i] = plan(catalogue, i, rules.apply(i), forOrders);
            } else if (catalogue.leads(i)) {
                NetworkPlanner.plan(this, catalogue, network, rules, forOrders)
                        .forEach((index, outcome) -> outcomes[index] = outcome);
            }
            return true;
        });
        return List.of(outcomes);
    }

    private Outcome plan(ResolvedCatalogue catalogue, int index, StandingRule.Source rules, boolean forOrders) {
        Values values = Values.NONE;
        try {
            CatalogueItem given = catalogue.item(index);
            values = given.fields();
            CatalogueItem item = sourced(given);
            ItemNotes notes = new ItemNotes(inputNames);
            ForecastedItem forecast =
                    forecastAsItIs(item, item.fields().isSet(Fields.ON_HAND) ? ORDER_FORECAST_DAYS : 0, notes);
            if (forecast == null) {
                return skipped(item, labelOf(item), notes, forOrders);
            }
            Prepared prepared = prepare(item, forecast, labelOf(item), null, rules, notes, forOrders, rule -> rule);
            return prepared.stocked == null
                    ? prepared.outcome
                    : prepared.outcome.with(ItemOrderer.today(
                            prepared.stocked, catalogue.request().orderBudget() != null));
        } catch (RuntimeException | LinkageError e) {
            return failed(catalogue.history().items().get(index), values, e);
        }
    }

    static Outcome failed(ItemHistory history, Values fields, Throwable cause) {
        return new Outcome(
                unplanned(history, ResultBuilder.failed(history.key(), fields, cause), List.of("error in its input")),
                null,
                false,
                false,
                List.of());
    }

    Outcome skipped(CatalogueItem item, ItemLabel label, ItemNotes notes, boolean forOrders) {
        if (item.notBought() == null && item.fields().getOr(Fields.ON_HAND, 0.0) > 0) {
            notes.doubt("stock that does not sell", "");
        }
        String why = String.join(" ", notes.sentences());
        Result skipped = Result.skipped(item.key(), why);
        return new Outcome(
                unplanned(
                        item.history(),
                        item.notBought() == null ? skipped : skipped.with(Result.Trait.NOT_BOUGHT),
                        notes.attention()),
                label,
                false,
                false,
                forOrders ? List.of(ItemNeed.withoutPolicy(label, item, why, notes.doubts())) : List.of());
    }

    /** An item with its rule, before its need is decided; {@code stocked} is null without a stock figure. */
    record Prepared(Outcome outcome, @Nullable StockedItem stocked) {}

    /** Makes an item's rule; {@code shown} gives it as the user is to see it. */
    Prepared prepare(
            CatalogueItem item,
            ForecastedItem forecast,
            ItemLabel label,
            StockedItem.@Nullable Echelon echelon,
            StandingRule.Source rules,
            ItemNotes notes,
            boolean forOrders,
            UnaryOperator<StandingRule> shown) {
        boolean counted = item.fields().isSet(Fields.ON_HAND);
        StandingRule decided = ruleOf(forecast, rules, notes);
        StandingRule rule = shown.apply(decided);
        InventoryProblem problem = rule.problem();
        Policy best = forecast.parameters().isGivenPolicy()
                ? PolicyOptimizer.decide(
                        problem(forecast, parameters(ResultBuilder.freed(item.fields()), new ItemNotes())))
                : null;
        if (counted
                && !problem.parameters().saysCustomersWait()
                && !problem.parameters().backorderModel().discounted()) {
            notes.assumedInstead(
                    Fields.BACKORDER_RATE, item.fields(), "100% in the standing rule and 0% in today's order");
        }
        Result result = ResultBuilder.of(item.key(), problem, rule.policy(), null, best, notes);
        result = label.isTransfer() ? result.with(Result.Trait.SUPPLIED) : result;
        double price = forecast.parameters().lots().priceOf(rule.policy().orderQuantity());
        PlannedItem planned = new PlannedItem(
                forecast.basis() == ForecastedItem.Basis.OTHER_ITEMS
                        ? result.with(Result.Trait.DEMAND_GUESSED)
                        : result,
                item.history(),
                price > 0 ? Double.valueOf(price) : item.fields().find(Fields.UNIT_COST),
                null,
                SyntetosBoylan.classify(item.history()),
                forecast.model().reason(),
                fitted.calibration().factorOf(forecast),
                notes.attention());
        return new Prepared(
                new Outcome(
                        planned,
                        label,
                        counted,
                        item.fields().isSet(Fields.REORDER_POINT),
                        !counted && forOrders ? List.of(ItemNeed.withoutStockFigure(label)) : List.of()),
                counted ? stocked(forecast, label, echelon, decided, notes) : null);
    }

    /**
     * Returns an item as its orders see it, or null for one that is not to be stocked.
     *
     * @param horizonDays for how many days later orders are wanted
     * @throws InputException if its fields are wrong
     */
    public @Nullable StockedItem stocked(CatalogueItem item, StandingRule.Source rules, int horizonDays) {
        ItemNotes notes = new ItemNotes();
        ForecastedItem forecast = forecast(item, ORDER_FORECAST_DAYS + horizonDays, notes);
        return forecast == null
                ? null
                : stocked(forecast, labelOf(forecast.item()), null, ruleOf(forecast, rules, notes), notes);
    }

    /** Takes an item that is {@link #sourced}. */
    private ItemLabel labelOf(CatalogueItem item) {
        SupplierTerms terms = fitted.suppliers().termsOf(item.fields());
        return ItemLabel.of(item, terms, terms);
    }

    private StandingRule ruleOf(ForecastedItem forecast, StandingRule.Source rules, ItemNotes notes) {
        StandingRule rule =
                ShelfLife.limit(withSafetyTime(rules.ruleOf(problem(forecast, forecast.parameters()), notes)), notes);
        Attention.check(forecast, rule.problem(), rule.policy(), notes);
        return rule;
    }

    /** Raises the reorder point by the demand of the safety time. The user's own point is kept. */
    private static StandingRule withSafetyTime(StandingRule rule) {
        InventoryProblem problem = rule.problem();
        ItemParameters parameters = problem.parameters();
        Policy policy = rule.policy();
        double more =
                problem.demand().mean() * parameters.periods(parameters.values().getOr(Fields.SAFETY_LEAD_DAYS, 0.0));
        return more == 0 || parameters.reorderPoint() != null
                ? rule
                : new StandingRule(
                        problem,
                        PolicyOptimizer.atLot(problem, policy.orderQuantity(), policy.leadTimeDays())
                                .policy(policy.reorderPoint() + (problem.wholeUnits() ? Math.rint(more) : more)),
                        rule.targetDecides());
    }

    private StockedItem stocked(
            ForecastedItem forecast,
            ItemLabel label,
            StockedItem.@Nullable Echelon echelon,
            StandingRule rule,
            ItemNotes notes) {
        List<StockedItem> faster = new ArrayList<>(0);
        List<Source> sources = forecast.item().supply().sources();
        for (Source source : sources.subList(1, sources.size())) {
            try {
                CatalogueItem other = from(source, forecast.item());
                ForecastedItem same = forecast.boughtAs(other, parameters(other.fields(), new ItemNotes()));
                if (same.parameters().supply().normalDays() < rule.policy().leadTimeDays()) {
                    faster.add(new StockedItem(
                            same,
                            freshFactor(same),
                            StandingRule.of(problem(same, same.parameters())),
                            labelOf(same.item()),
                            notes.doubts(),
                            List.of(),
                            echelon));
                }
            } catch (InputException noRuleFromThere) {
                // That source is no way to expedite.
            }
        }
        return new StockedItem(
                forecast,
                freshFactor(forecast),
                withSharedLots(forecast, rule),
                label,
                notes.doubts(),
                faster,
                echelon);
    }

    /** Locations that order together each bear only their share of a least lot or a price break. */
    private static StandingRule withSharedLots(ForecastedItem forecast, StandingRule rule) {
        if (!StockedItem.sharesLots(forecast)) {
            return rule;
        }
        InventoryProblem shared = rule.problem()
                .with(rule.problem()
                        .parameters()
                        .with(forecast.parameters()
                                .lots()
                                .shared(forecast.item().supply().lotShare())));
        return ShelfLife.limit(
                withSafetyTime(new StandingRule(shared, PolicyOptimizer.decide(shared), rule.targetDecides())),
                new ItemNotes());
    }

    private static PlannedItem unplanned(ItemHistory history, Result result, List<String> attention) {
        return new PlannedItem(result, history, null, null, SyntetosBoylan.classify(history), "", 1, attention);
    }

    /**
     * What planning one item gives.
     *
     * @param planned its standing rule, without what depends on other items: its class and {@code order_now}
     * @param label null if it failed
     * @param counted whether it has a policy and a stock figure, and so can be ordered
     * @param keepsReorderPoint whether it has a policy with the user's own reorder point
     * @param needs that of its own source first; none where there is nothing to order or to point out
     */
    public record Outcome(
            PlannedItem planned,
            @Nullable ItemLabel label,
            boolean counted,
            boolean keepsReorderPoint,
            List<ItemNeed> needs) {
        Outcome with(List<ItemNeed> decided) {
            return new Outcome(planned, label, counted, keepsReorderPoint, decided);
        }

        /** Returns the item with its class, and with the quantity that its supplier's order has for it. */
        public PlannedItem finished(AbcClassification classes, Map<ItemKey, List<SupplierOrder.Line>> lines) {
            Result own = planned.result();

            AbcClassification.Size size = AbcClassification.Size.of(planned);
            Result result = !counted
                    ? own
                    : new Result(
                            own.key(),
                            own.status(),
                            own.policy(),
                            own.demand(),
                            orderNow(lines.get(own.key())),
                            own.best(),
                            own.notes(),
                            own.defaults(),
                            own.traits());
            return new PlannedItem(
                    result,
                    planned.history(),
                    planned.unitCost(),
                    size == null ? null : classes.classOf(size),
                    planned.pattern(),
                    planned.modelReason(),
                    planned.adjustment(),
                    planned.attention());
        }

        /** Returns the {@code order_now} of an item that is counted. */
        public static double orderNow(@Nullable List<SupplierOrder.Line> lines) {
            return lines == null
                    ? 0
                    : lines.stream().mapToDouble(SupplierOrder.Line::quantity).sum();
        }
    }
}
