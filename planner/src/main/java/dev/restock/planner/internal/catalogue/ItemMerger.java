package dev.restock.planner.internal.catalogue;

import dev.restock.api.Field;
import dev.restock.api.Numbers;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.catalogue.links.Contribution;
import dev.restock.planner.internal.catalogue.links.HistorySum;
import dev.restock.planner.internal.catalogue.links.RecentSales;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.internal.support.Phrases;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.OpenOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gives an item what its kits and the codes that it replaces have: stock, open orders and events. A pure function. */
record ItemMerger(CatalogueItem own, Period period, List<Message> notes, List<Event> events) {
    /**
     * A kit or a replaced code.
     *
     * @param item as it is before any merging
     * @param buildable for a kit, how many its parts' stock would make; NaN if that is not known
     */
    record Contributor(Contribution contribution, CatalogueItem item, double buildable) {}

    /** For an item whose lead time comes from a plugin. */
    private static final double USUAL_LEAD_TIME_DAYS = 28;

    /**
     * Returns the item with all that counts for it.
     *
     * @param own whose history is already the {@link HistorySum}
     * @param sources in {@link Contribution#ORDER}
     */
    static CatalogueItem merge(CatalogueItem own, List<Contributor> sources, Period period) {
        return sources.isEmpty()
                ? own
                : new ItemMerger(own, period, new ArrayList<>(own.notes()), new ArrayList<>(own.events()))
                        .with(sources);
    }

    private CatalogueItem with(List<Contributor> sources) {
        List<String> selling = sources.stream()
                .filter(source -> source.item.history().known().length > 0)
                .map(source -> source.item.key().item())
                .toList();
        if (!selling.isEmpty()) {
            notes.add(Message.of("Its demand includes the sales of %s.", Phrases.firstFew(selling)));
        }
        List<OpenOrder> openOrders = new ArrayList<>(Objects.requireNonNullElse(own.openOrders(), List.of()));
        Values fields = withStock(own.fields(), sources);
        for (Contributor source : sources) {
            double multiple = source.contribution.multiple();
            Values other = source.item.fields();
            fields = plus(fields, Fields.ON_ORDER, multiple * other.getOr(Fields.ON_ORDER, 0.0));
            String category = other.find(Fields.CATEGORY);
            if (category != null && !source.contribution.assembled() && !fields.isSet(Fields.CATEGORY)) {
                fields = fields.with(Fields.CATEGORY, category);
            }
            for (OpenOrder line : Objects.requireNonNullElse(source.item.openOrders(), List.<OpenOrder>of())) {
                openOrders.add(new OpenOrder(
                        line.key(),
                        multiple * line.quantity(),
                        line.dueDate(),
                        line.supplier(),
                        line.order(),
                        line.orderDate(),
                        line.draft(),
                        line.origin()));
            }
            source.item.events().stream()
                    .filter(event -> !own.events().contains(event))
                    .forEach(event -> add(event, source.contribution));
            source.item.notes().stream()
                    .filter(note -> !note.attention().isEmpty() && !notes.contains(note))
                    .forEach(notes::add);
        }
        return new CatalogueItem(
                own.history(),
                own.standIn(),
                fields,
                events,
                own.givenForecast(),
                own.openOrders() == null ? null : openOrders,
                own.notBought(),
                notes,
                own.supply());
    }

    private static Values plus(Values fields, Field<Double> field, double more) {
        return more == 0 ? fields : fields.with(field, fields.getOr(field, 0.0) + more);
    }

    /** An item without a stock figure of its own still has none, since its own stock may be anything. */
    private Values withStock(Values fields, List<Contributor> sources) {
        if (!fields.isSet(Fields.ON_HAND)) {
            return fields;
        }
        double counted = 0;
        double idle = 0;
        List<String> holders = new ArrayList<>();
        List<String> derived = new ArrayList<>();
        for (Contributor source : sources) {
            double free = freeStock(source.item.fields());
            String code = source.item.key().item();
            if (source.buildable > 0 && source.buildable == source.item.fields().getOr(Fields.ON_HAND, 0.0)) {
                derived.add(code);
            } else if (free != 0) {
                double units = free * source.contribution.multiple();
                double useful =
                        source.contribution.assembled() ? Math.min(units, usefulInKit(source.contribution)) : units;
                counted += useful;
                idle += units - useful;
                holders.add(code);
            }
        }
        if (!holders.isEmpty()) {
            notes.add(Message.of("Its stock includes %s in %s.", Numbers.show(counted), Phrases.firstFew(holders)));
        }
        if (idle > 0) {
            notes.add(Message.of("Another %s are in kits that will not sell in time to count.", Numbers.show(idle)));
        }
        if (!derived.isEmpty()) {
            notes.add(Message.of(
                    "The stock of %s is just what its parts would make, so it is not counted again.",
                    Phrases.firstFew(derived)));
        }
        return plus(fields, Fields.ON_HAND, counted);
    }

    private static double freeStock(Values fields) {
        return fields.getOr(Fields.ON_HAND, 0.0) - fields.getOr(Fields.COMMITTED, 0.0);
    }

    /**
     * A part inside a kit serves only that kit's customers. It counts as far as they will take it before the loose
     * stock runs out, or before an order can arrive.
     */
    private double usefulInKit(Contribution kit) {
        double share = kit.shareOf(own.history(), period);
        if (share > 1 - 1e-9) {
            return Double.POSITIVE_INFINITY;
        }
        Values fields = own.fields();
        double days = fields.getOr(Fields.LEAD_TIME_DAYS, USUAL_LEAD_TIME_DAYS) + fields.getOr(Fields.REVIEW_DAYS, 1.0);
        double untilArrival = kit.multiple() * RecentSales.rate(kit.history(), period) * days / period.days();
        return Math.ceil(
                Math.max(untilArrival, (freeStock(fields) + fields.getOr(Fields.ON_ORDER, 0.0)) * share / (1 - share)));
    }

    /** A kit's event moves only its share of the part's demand, so the effect is scaled, or learned under another name. */
    private void add(Event event, Contribution source) {
        Double factor = event.factor();
        if (!source.assembled()
                && events.stream()
                        .anyMatch(other -> other.name().equalsIgnoreCase(event.name())
                                && other.from().equals(event.from()))) {
            return;
        }
        events.add(
                !source.assembled()
                        ? event
                        : new Event(
                                event.name() + " of " + source.key().item(),
                                event.from(),
                                event.to(),
                                own.key().item(),
                                "",
                                "",
                                factor == null ? null : 1 + source.shareOf(own.history(), period) * (factor - 1)));
    }
}
