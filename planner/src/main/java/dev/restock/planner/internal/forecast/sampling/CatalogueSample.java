package dev.restock.planner.internal.forecast.sampling;

import dev.restock.api.Field;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.forecast.ItemForecaster;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.support.ItemWorkers;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The items that catalogue-wide figures are learned from: all of a small catalogue, a weighted draw of a large one.
 * They are sorted by their keys, so the order of the input does not show.
 */
public record CatalogueSample(List<Member> members) {
    /** Enough for seasons by category, and few enough to learn from in a moment. */
    private static final int SIZE = 4000;

    /** A forecast is tuned to the lead time, but too slightly to refuse an item that has none. */
    public static final Values USUAL_LEAD_TIME =
            Values.builder().set(Fields.LEAD_TIME_DAYS, 14).build();

    /** What is kept of fields that are wrong as a whole. */
    private static final List<Field<?>> NEEDED_TO_LEARN = List.of(
            Fields.CATEGORY,
            Fields.ON_HAND,
            Fields.LEAD_TIME_DAYS,
            Fields.REVIEW_DAYS,
            Fields.REPLAN_DAYS,
            Fields.FILL_RATE,
            Fields.CALIBRATION);

    /** A drawn item, and how many it stands for. It can be sent to another machine. */
    public record Drawn(CatalogueItem item, double weight) implements Serializable {}

    /**
     * A drawn item with its parameters.
     *
     * @param sound false if its fields are wrong, and plain parameters stand in
     */
    public record Member(CatalogueItem item, ItemParameters parameters, double weight, boolean sound) {}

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
    }

    /** Returns a number between 0 and 1 that depends on the key alone. An item is drawn if its chance is above it. */
    public static double drawOf(ItemKey key) {
        return new SplittableRandom(31L * key.item().hashCode() + key.location().hashCode()).nextDouble();
    }

    /** Draws those items of the whole catalogue's sample that are in this part of it. */
    public static List<Drawn> draw(ResolvedCatalogue part, Census census, ItemWorkers workers) {
        List<ItemHistory> items = part.history().items();
        List<Boolean> isDrawn = workers.map(items.size(), i -> census.weightOf(items.get(i), SIZE) > 0);
        int[] drawn = IntStream.range(0, items.size()).filter(isDrawn::get).toArray();
        return workers.map(
                drawn.length, i -> new Drawn(part.soundItem(drawn[i]), census.weightOf(items.get(drawn[i]), SIZE)));
    }

    /**
     * Reads the drawn items. One whose fields are wrong still has its sales learned from, so that its fault does not change the
     * forecast of others. It is reported when it is planned.
     */
    public static CatalogueSample of(List<Drawn> drawn, Function<Values, ItemParameters> reader, ItemWorkers workers) {
        return new CatalogueSample(workers.attempt(drawn.size(), i -> {
                    CatalogueItem item = drawn.get(i).item;
                    try {
                        return new Member(item, reader.apply(item.fields()), drawn.get(i).weight, true);
                    } catch (InputException wrongFields) {
                        Values plain = USUAL_LEAD_TIME;
                        for (Field<?> field : NEEDED_TO_LEARN) {
                            plain = copied(field, item.fields(), plain);
                        }
                        return new Member(item.withFields(plain), reader.apply(plain), drawn.get(i).weight, false);
                    }
                })
                .results());
    }

    private static <T> Values copied(Field<T> field, Values from, Values onto) {
        return from.isSet(field) ? onto.with(field, from.get(field)) : onto;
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
                .map(member -> new Member(
                        member.item, member.parameters, whole.weightOf(member.item.history(), size), member.sound))
                .filter(member -> member.weight > 0)
                .toList());
    }

    public List<CatalogueItem> items() {
        return members.stream().map(Member::item).toList();
    }

    /** Returns those of the sound members. */
    public List<ItemParameters> parameters() {
        return members.stream().filter(Member::sound).map(Member::parameters).toList();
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
