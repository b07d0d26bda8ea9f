package dev.restock.planner.internal.planning.backtest;

import static java.util.Objects.requireNonNull;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.forecast.ComingDemand;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.sampling.CatalogueSample;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.stock.InventoryReplay;
import dev.restock.planner.internal.model.stock.ReorderRule;
import dev.restock.planner.internal.model.stock.SalesWithinPeriod;
import dev.restock.planner.internal.planning.item.ItemPlanner;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Replay.Strategy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One item through a backtest: its replays start with its first plan, and follow each later one. */
final class ItemBacktest {
    private final ItemHistory history;
    private final Map<Strategy, StrategyReplay> replays = new EnumMap<>(Strategy.class);
    private final Map<Strategy, InventoryReplay> stocks = new EnumMap<>(Strategy.class);
    private final List<Double> netStock = new ArrayList<>();

    private @Nullable Result refusal;
    private boolean bought = true;
    private boolean supplies;

    /** Its replay of orders, which starts with that of its standing rule; null if it has none. */
    @Nullable
    ReplayedOrders orders;

    ForecastErrors errors = ForecastErrors.NONE;

    /** A unit's price under its last plan; 0 if it is not known. */
    double price;

    private @Nullable PlainReplay plain;

    ItemBacktest(ItemHistory history) {
        this.history = history;
    }

    /** Takes up a plan that was made before period {@code from}, and runs it until {@code to}. */
    void run(PlannedItem planned, Supplier<Values> fields, Supplier<ItemParameters> parameters, int from, int to) {
        Result result = planned.result();
        Policy policy = result.policy();
        if (policy != null && isBeforeLaunch(to, fields.get())) {
            refusal = Result.skipped(history.key(), "");
        } else if (policy != null) {
            Values values = fields.get();
            follow(planned, policy, from, values, parameters.get());
        } else if (replays.isEmpty() || result.status() == Status.ERROR) {
            refusal = result;
            replays.clear();
            stocks.clear();
            netStock.clear();
            orders = null;
            plain = result.status() == Status.ERROR ? null : plain;
        } else {
            requireNonNull(replays.get(Strategy.RESTOCK)).stopStocking();
        }
        // The plain rule stocks whatever has sold, so giving an item up counts for or against Restock.
        if (plain == null
                && result.status() == Status.SKIPPED
                && !result.traits().contains(Result.Trait.NOT_BOUGHT)
                && CatalogueSample.volume(planned.history(), 0) > 0) {
            ItemParameters idle = parameters.get();
            plain = new PlainReplay(
                    history, idle, new SalesWithinPeriod(1, planned.history().sellsWholeUnits()));
            price = idle.priceOf(0);
        }
        if (plain != null) {
            StrategyReplay own = replays.get(Strategy.RESTOCK);
            plain.follow(planned.history(), own == null ? plain.usualTerms(planned.history()) : own.rule(), from, to);
        }
        stocks.forEach((strategy, stock) -> {
            StrategyReplay replay = requireNonNull(replays.get(strategy));
            for (int t = from; t < to; t++) {
                replay.add(stock.pass(history, t, replay.rule()), 0);
                if (strategy == Strategy.RESTOCK) {
                    netStock.add(stock.net());
                }
            }
        });
    }

    /** Takes up the plan of a location that supplies others. Its rule cannot be replayed alone, but its orders can with theirs. */
    void supply(PlannedItem planned, Supplier<ItemParameters> parameters, int from) {
        Policy policy = planned.result().policy();
        DemandUsed demand = planned.result().demand();
        supplies = true;
        refusal = planned.result().status() == Status.ERROR ? planned.result() : Result.skipped(history.key(), "");
        if (orders == null && policy != null && demand != null) {
            orders = new ReplayedOrders(
                    history,
                    from,
                    parameters.get(),
                    policy,
                    SalesWithinPeriod.of(demand.mean(), demand.standardDeviation(), history.sellsWholeUnits()));
        }
    }

    /** A stand-in or a category gives an item a plan long before it is on sale, when nobody would stock it. */
    private boolean isBeforeLaunch(int to, Values values) {
        return history.until(to).known().length == 0
                && !values.isSet(Fields.DEMAND_MEAN)
                && !values.isSet(Fields.ANNUAL_DEMAND);
    }

    private void follow(PlannedItem planned, Policy policy, int from, Values values, ItemParameters parameters) {
        DemandUsed demand = requireNonNull(planned.result().demand());
        double[] known = planned.history().known();
        boolean whole = planned.history().sellsWholeUnits();
        SalesWithinPeriod sales = SalesWithinPeriod.of(demand.mean(), demand.standardDeviation(), whole);
        BiFunction<Strategy, ReorderRule, StrategyReplay> replayOf = (strategy, rule) -> {
            stocks.computeIfAbsent(strategy, absent -> new InventoryReplay(parameters, rule, 0.5, sales));
            return replays.computeIfAbsent(strategy, absent -> new StrategyReplay(strategy, parameters, rule));
        };
        double discount = Objects.requireNonNullElse(policy.backorderDiscount(), 0.0);

        ReorderRule own = ReorderRule.of(policy);
        replayOf.apply(Strategy.RESTOCK, own).follow(own, discount, policy.expectedFillRate());

        if (orders == null) {
            orders = new ReplayedOrders(history, from, parameters, policy, sales);
        }
        if (plain == null) {
            plain = new PlainReplay(history, parameters, sales);
        }
        price = Objects.requireNonNullElse(planned.unitCost(), 0.0);
        TextbookRule point = TextbookRule.of(known, parameters, policy, whole);
        ReorderRule textbook = new ReorderRule(point.reorderPoint(), own.lot(), own.leadTimeDays(), own.waitingShare());
        replayOf.apply(Strategy.TEXTBOOK, textbook).follow(textbook, discount, point.promisedFillRate());

        Double currentPoint = values.find(Fields.REORDER_POINT);
        if (currentPoint != null) {
            double days = values.getOr(
                    Fields.FIXED_LEAD_TIME_DAYS, parameters.supply().normalDays());
            double offered = values.getOr(Fields.BACKORDER_DISCOUNT, discount);
            double waits = discount > 0 ? Math.min(1, own.waitingShare() * offered / discount) : own.waitingShare();
            ReorderRule current =
                    new ReorderRule(currentPoint, values.getOr(Fields.ORDER_QUANTITY, own.lot()), days, waits);
            replayOf.apply(Strategy.CURRENT, current).follow(current, offered, 0);
        }
    }

    /** Adds the errors of the forecasts that were made before period {@code from}. An item no longer stocked has one of 0. */
    void score(ItemPlanner planner, Supplier<CatalogueItem> source, SeasonalMovingAverage average, int from, int to) {
        if (replays.isEmpty() && requireNonNull(refusal).status() == Status.ERROR) {
            errors = ForecastErrors.NONE;
            return;
        }
        CatalogueItem item = source.get();
        bought = item.notBought() == null;
        if (replays.isEmpty()) {
            return;
        }
        ForecastedItem forecast = planner.forecast(
                item, (to - from + 1) * planner.fitted().calendar().period().days(), new ItemNotes());
        ComingDemand coming = forecast == null ? null : forecast.coming(1);
        double level = average.levelOf(item.history());
        for (int t = from; t < to; t++) {
            if (history.isKnown(t)) {
                double expected = coming == null ? 0 : coming.mean(t - from, t - from + 1);
                errors = errors.plus(history.quantity(t), expected, level * average.index(t));
            }
        }
    }

    /** Returns its demand from a period on; 0 for an item that is never bought. */
    double demandToPlan(int from) {
        return bought && !supplies ? CatalogueSample.volume(history, from) : 0;
    }

    boolean hasPlainRule() {
        return plain != null;
    }

    /** Returns the replay of its standing rule beside the plain rule's. */
    PlainComparison.Item besidePlainRule(double serviceWeight, double stockWeight) {
        StrategyReplay own = replays.get(Strategy.RESTOCK);
        return new PlainComparison.Item(
                history.key(),
                own == null ? PlainReplay.Outcome.NONE : own.outcome(),
                requireNonNull(plain),
                serviceWeight,
                stockWeight);
    }

    Backtest.Item result(int heldOut, boolean withOrders) {
        if (orders != null && (withOrders || !supplies)) {
            return new Backtest.Item(
                    history,
                    Status.OK,
                    Stream.concat(replays.values().stream(), withOrders ? Stream.of(orders.totals) : Stream.of())
                            .map(StrategyReplay::replay)
                            .toList(),
                    // Stock is 0 before the item had a plan.
                    Stream.concat(Collections.nCopies(heldOut - netStock.size(), 0.0).stream(), netStock.stream())
                            .toList(),
                    "",
                    errors.accuracy());
        }
        Result reason = refusal != null ? refusal : Result.skipped(history.key(), "");
        String note = reason.status() == Status.ERROR || !bought
                ? String.join(" ", reason.notes())
                : supplies
                        ? "It supplies other locations, so only a replay of orders can test it."
                        : "No plan was made for it from the periods before the held-out ones: it had not sold yet, or no longer did.";
        return new Backtest.Item(history, reason.status(), List.of(), List.of(), note);
    }
}
