package dev.restock.planner.internal.planning.item;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.allocation.AllocationCalibrator;
import dev.restock.planner.internal.allocation.CatalogueAllocation;
import dev.restock.planner.internal.allocation.frontier.FrontierTerms;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.forecast.CatalogueForecast;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.calibration.Calibration;
import dev.restock.planner.internal.forecast.sampling.CatalogueSample;
import dev.restock.planner.internal.forecast.sampling.CatalogueSample.Census;
import dev.restock.planner.internal.forecast.sampling.PriceSample;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.ParametersReader;
import dev.restock.planner.internal.ordering.supply.CycleCosts;
import dev.restock.planner.internal.ordering.supply.DeliveryLog;
import dev.restock.planner.internal.ordering.supply.LearnedDeliveries;
import dev.restock.planner.internal.ordering.supply.SupplierTerms;
import dev.restock.planner.internal.ordering.supply.Suppliers;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.request.CatalogueGoal;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Learns all that an item needs to know of the others. The order of these stages stands here alone, for one machine and for a
 * cluster.
 *
 * @param sample what it was learned from
 */
public record CatalogueFitter(FittedCatalogue fitted, CatalogueSample sample) {
    private static final int BLOCKS_PER_THREAD = 8;

    private record Overview(
            PlanningCalendar calendar, long size, Census census, Suppliers suppliers, boolean hasReceipts)
            implements Serializable {
        static Overview of(Parts.Part part) {
            ResolvedCatalogue items = part.items();
            List<ItemHistory> histories = items.history().items();
            return new Overview(
                    items.calendar(),
                    items.size(),
                    histories.stream().map(Census::of).reduce(Census.NONE, Census::plus),
                    inBlocks(
                            part,
                            block -> Suppliers.statedIn(block.boxed()
                                    .flatMap(i ->
                                            items.soundSources(histories.get(i).key()))),
                            Suppliers::merge),
                    !items.request().receipts().isEmpty());
        }

        Overview plus(Overview other) {
            return new Overview(
                    calendar,
                    size + other.size,
                    census.plus(other.census),
                    suppliers.merge(other.suppliers),
                    hasReceipts || other.hasReceipts);
        }
    }

    /** Fits on this machine's plugins and workers, or throws {@link InputException} for a goal where no item has a price. */
    public static CatalogueFitter fit(
            Parts parts,
            @Nullable CatalogueGoal goal,
            InstalledPlugins installed,
            ItemWorkers workers,
            UnaryOperator<String> inputNames) {
        Overview whole = parts.sum(Overview::of, Overview::plus);
        Period period = whole.calendar.period();
        LearnedDeliveries deliveries = whole.hasReceipts
                ? LearnedDeliveries.of(
                        parts.sum(part -> DeliveryLog.of(part.items(), part.installed()), DeliveryLog::merge))
                : LearnedDeliveries.NONE;
        List<CatalogueSample.Drawn> drawn = parts.sum(
                part -> CatalogueSample.draw(part.items(), whole.census, part.workers()).stream()
                        .map(one -> new CatalogueSample.Drawn(
                                deliveries.from(
                                        one.item().supply().source(),
                                        one.item(),
                                        part.installed(),
                                        whole.calendar.today()),
                                one.weight()))
                        .toList(),
                (one, other) -> Stream.concat(one.stream(), other.stream()).toList());
        CatalogueSample sample = CatalogueSample.of(drawn, reader(installed, whole.suppliers, period), workers);
        CatalogueForecast forecast =
                CatalogueForecast.learn(installed, whole.calendar, sample.items(), sample.usualHorizon());

        // A supplier's cycle follows from the forecast, and calibration replays that cycle.
        FittedCatalogue learned = new FittedCatalogue(forecast, Calibration.none(), null, whole.suppliers, deliveries);
        Suppliers suppliers = whole.suppliers.anyTiesItems()
                ? whole.suppliers.withCycles(parts.sum(part -> cycleCosts(part, learned), CatalogueFitter::merged))
                : whole.suppliers;
        if (suppliers.anyTiesItems()) {
            sample = CatalogueSample.of(drawn, reader(installed, suppliers, period), workers);
        }

        FrontierTerms terms = null;
        if (goal != null) {
            List<ItemParameters> items = sample.parameters();
            if (items.stream().noneMatch(item -> item.priceOf(0) > 0)) {
                Parts.Pass<PriceSample> draw = part ->
                        PriceSample.draw(part.items(), reader(part.installed(), suppliers, period), part.workers());
                items = parts.sum(draw, PriceSample::merge).parameters(reader(installed, suppliers, period));
            }
            terms = FrontierTerms.of(goal, items, whole.size, FrontierTerms.FORECAST_SHORT_SHARE);
            // Where no item is sound, each reports its own fault.
            if (terms == null && !items.isEmpty()) {
                throw CatalogueAllocation.withoutPrices(goal, inputNames);
            }
        }
        Calibration calibration = AllocationCalibrator.calibrate(installed, forecast, sample, terms, workers);
        return new CatalogueFitter(new FittedCatalogue(forecast, calibration, terms, suppliers, deliveries), sample);
    }

    /** Returns what reads an item's fields, with its supplier's terms. */
    public static Function<Values, ItemParameters> reader(
            InstalledPlugins installed, Suppliers suppliers, Period period) {
        return fields -> {
            installed.forecaster(fields);
            return ParametersReader.read(installed, suppliers.addTo(fields), period, new ItemNotes());
        };
    }

    /** Returns an item's costs, or those of its network if it is the first of one, by the suppliers whose terms tie items together. */
    private static List<Map.Entry<String, CycleCosts>> cycleCosts(
            ItemPlanner planner, ResolvedCatalogue items, int index) {
        Suppliers suppliers = planner.fitted().suppliers();
        List<Integer> network = items.networkOf(index);
        Stream<ForecastedItem> forecasts = Stream.empty();
        if (network == null) {
            CatalogueItem item = planner.sourced(items.item(index));
            forecasts = suppliers.termsOf(item.fields()).tiesItems()
                    ? Stream.ofNullable(planner.forecastForAnyCycle(item))
                    : forecasts;
        } else if (items.leads(index)) {
            forecasts =
                    NetworkPlanner.ofBuyers(planner, items.validItems(network), ItemPlanner.ORDER_FORECAST_DAYS)
                            .stream();
        }
        return forecasts
                .flatMap(forecast -> Stream.of(suppliers.termsOf(forecast.item().fields()))
                        .filter(SupplierTerms::tiesItems)
                        .map(terms -> Map.entry(terms.identity(), CycleCosts.of(forecast, terms))))
                .toList();
    }

    /** An item that fails is left out, and is reported when it is planned. */
    private static Map<String, CycleCosts> cycleCosts(Parts.Part part, FittedCatalogue learned) {
        ItemPlanner planner = new ItemPlanner(part.installed(), learned, part.forecasts(), UnaryOperator.identity());
        return inBlocks(
                part,
                block -> block.boxed()
                        .flatMap(i -> {
                            try {
                                return cycleCosts(planner, part.items(), i).stream();
                            } catch (RuntimeException | LinkageError reportedWithItsItem) {
                                return Stream.empty();
                            }
                        })
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, CycleCosts::merge)),
                CatalogueFitter::merged);
    }

    /** Sums over a part's indices on all its threads, a block at a time, so that no item's own figures are held. */
    private static <T> T inBlocks(Parts.Part part, Function<IntStream, T> sum, BinaryOperator<T> merge) {
        long size = part.items().size();
        int blocks = BLOCKS_PER_THREAD * part.workers().threads();
        return part
                .workers()
                .map(
                        blocks,
                        i -> sum.apply(IntStream.range((int) (size * i / blocks), (int) (size * (i + 1) / blocks))))
                .stream()
                .reduce(merge)
                .orElseThrow();
    }

    private static Map<String, CycleCosts> merged(Map<String, CycleCosts> one, Map<String, CycleCosts> other) {
        Map<String, CycleCosts> all = new HashMap<>(one);
        other.forEach((supplier, costs) -> all.merge(supplier, costs, CycleCosts::merge));
        return all;
    }

    /** A catalogue in one part or in many, wherever they are. The stages that see all of it pass over the parts. */
    public interface Parts {
        /** One part, with what its machine has. */
        record Part(ResolvedCatalogue items, InstalledPlugins installed, ItemWorkers workers, KeptForecasts forecasts)
                implements Parts {
            @Override
            public <T> T sum(Pass<T> pass, Merge<T> merge) {
                return pass.apply(this);
            }
        }

        /** Gives a small value that can be serialised. */
        interface Pass<T> extends Function<Part, T>, Serializable {}

        interface Merge<T> extends BinaryOperator<T>, Serializable {}

        /** Merges the values of all parts, in no fixed order. */
        <T> T sum(Pass<T> pass, Merge<T> merge);
    }
}
