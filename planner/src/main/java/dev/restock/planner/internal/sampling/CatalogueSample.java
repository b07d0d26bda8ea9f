package dev.restock.planner.internal.sampling;

import dev.restock.api.ForecastHorizon;
import dev.restock.api.InputException;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.forecast.ItemForecaster;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ParametersReader;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The items that catalogue-wide figures are learned from: all of a small catalogue, a weighted draw of a large one.
 * They are sorted by their keys, so the order of the input does not show.
 */
public record CatalogueSample(List<Member> members) {
    /** Enough for seasons by category, and few enough to learn from in a moment. */
    private static final int SIZE = 4000;

    /** One drawn item, and how many it stands for. */
    public record Member(CatalogueItem item, ItemParameters parameters, double weight) {}

    public CatalogueSample {
        // Kits and replaced codes are part of other items' demand, and a discontinued item only sells out.
        members = members.stream()
                .filter(member -> member.item.notBought() == null)
                .sorted(Comparator.comparing(
                                (Member member) -> member.item.key().item())
                        .thenComparing(member -> member.item.key().location()))
                .toList();
    }

    /**
     * What a draw needs to know of all items. Parts of a catalogue can be counted apart and added, in any order.
     *
     * @param selling how many have sold
     * @param units their sales, each item's rounded up so that the sum is exact
     */
    public record Census(long selling, double units) implements Serializable {
        public static final Census NONE = new Census(0, 0);

        /** Beyond this, one item could make the sum of a hundred million inexact. */
        private static final double MOST_UNITS = 1e7;

        public static Census of(ItemHistory item) {
            double units = Math.ceil(Math.min(MOST_UNITS, volume(item, 0)));
            return new Census(units > 0 ? 1 : 0, units);
        }

        public static Census of(ResolvedCatalogue catalogue) {
            return catalogue.history().items().stream().map(Census::of).reduce(NONE, Census::plus);
        }

        public Census plus(Census other) {
            return new Census(selling + other.selling, units + other.units);
        }

        /**
         * Returns how many items this one stands for in a draw of about {@code size}, or 0 if it is not drawn. Half of
         * its chance is even and half follows its volume, since the large items decide a catalogue's fill rate. Its
         * key alone decides the draw, so a smaller draw is part of a larger one.
         */
        private double weightOf(ItemHistory item, int size) {
            double own = of(item).units;
            double chance = selling <= size ? 1 : Math.min(1, size * (1.0 / selling + own / units) / 2);
            return own > 0 && drawOf(item.key()) < chance ? 1 / chance : 0;
        }

        /** Returns how many items this one stands for in the sample, or 0 if it is not in it. */
        public double weightOf(ItemHistory item) {
            return weightOf(item, SIZE);
        }
    }

    /** Returns a number between 0 and 1 that depends on the key alone. An item is drawn if its chance is above it. */
    public static double drawOf(ItemKey key) {
        return new SplittableRandom(31L * key.item().hashCode() + key.location().hashCode()).nextDouble();
    }

    /** Draws the sample. An item whose fields are wrong is left out, and is reported when it is planned. */
    public static CatalogueSample draw(InstalledPlugins installed, ResolvedCatalogue catalogue, ItemWorkers workers) {
        return draw(installed, catalogue, Census.of(catalogue), workers);
    }

    /** Draws those members of a larger catalogue's sample that are in this part of it. */
    public static CatalogueSample draw(
            InstalledPlugins installed, ResolvedCatalogue catalogue, Census census, ItemWorkers workers) {
        List<ItemHistory> items = catalogue.history().items();
        int[] drawn = IntStream.range(0, items.size())
                .filter(i -> census.weightOf(items.get(i)) > 0)
                .toArray();
        return new CatalogueSample(workers.attempt(
                        drawn.length,
                        i -> member(
                                installed,
                                catalogue.item(drawn[i]),
                                catalogue.calendar().period(),
                                census.weightOf(items.get(drawn[i]))))
                .results());
    }

    /** Returns a member, or throws {@link InputException} if the item's fields are wrong. */
    public static Member member(InstalledPlugins installed, CatalogueItem item, Period period, double weight) {
        installed.forecaster(item.fields());
        return new Member(
                item,
                ParametersReader.read(installed, item.fields(), ParametersReader.Purpose.PLAN, period, new ItemNotes()),
                weight);
    }

    /** Returns a draw of about {@code size} from this one. */
    public CatalogueSample thinnedTo(int size) {
        if (members.size() <= size) {
            return this;
        }
        Census whole = new Census(
                Math.round(members.stream().mapToDouble(Member::weight).sum()),
                members.stream()
                        .mapToDouble(member -> member.weight * Census.of(member.item.history()).units)
                        .sum());
        return new CatalogueSample(members.stream()
                .map(member -> new Member(member.item, member.parameters, whole.weightOf(member.item.history(), size)))
                .filter(member -> member.weight > 0)
                .toList());
    }

    public List<CatalogueItem> items() {
        return members.stream().map(Member::item).toList();
    }

    public List<ItemParameters> parameters() {
        return members.stream().map(Member::parameters).toList();
    }

    /** Returns the horizon of the item with the median protection interval. */
    public ForecastHorizon usualHorizon() {
        List<ForecastHorizon> horizons = members.stream()
                .map(member -> ItemForecaster.horizonOf(member.parameters))
                .sorted(Comparator.comparingDouble(ForecastHorizon::protectionPeriods))
                .toList();
        return horizons.isEmpty() ? new ForecastHorizon(1, 1) : horizons.get(horizons.size() / 2);
    }

    /** Returns the units that an item is known to have sold from a period on. */
    public static double volume(ItemHistory item, int from) {
        double sum = 0;
        for (int t = from; t < item.length(); t++) {
            sum += item.isKnown(t) ? item.quantity(t) : 0;
        }
        return sum;
    }
}
