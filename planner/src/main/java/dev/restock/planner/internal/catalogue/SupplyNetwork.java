package dev.restock.planner.internal.catalogue;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.PriceBreak;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.support.ItemWorkers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which location ships each item to which. */
final class SupplyNetwork {
    /** What only holds for a purchase. */
    private static final Field<?>[] OF_PURCHASES = {
        Fields.SUPPLIER,
        Fields.LEAD_TIME_SD_DAYS,
        Fields.FIXED_LEAD_TIME_DAYS,
        Fields.DEFECT_RATE,
        Fields.INSPECTION_COST,
        Fields.MIN_ORDER_QUANTITY,
        Fields.MAX_ORDER_QUANTITY,
        Fields.PRICE_BREAKS,
        Fields.MIN_ORDER_VALUE,
        Fields.SUPPLIER_ORDER_COST,
        Fields.FREE_FREIGHT_VALUE
    };
    /** A transfer has no lot of its own where reviews are some days apart. Else it lasts this long. */
    private static final double USUAL_COVER_DAYS = 7;

    private final Map<ItemKey, ItemKey> sources = new HashMap<>();
    private final Set<ItemKey> shipping;
    /** The indices of each code whose locations depend on each other. */
    private final Map<String, List<Integer>> members = new HashMap<>();

    private final Set<ItemKey> planned = new HashSet<>();

    SupplyNetwork(List<ItemHistory> items, Function<ItemKey, Values> fields, boolean rebalances, ItemWorkers workers) {
        List<ItemKey> located = items.stream()
                .map(ItemHistory::key)
                .filter(key -> !key.location().isEmpty())
                .toList();
        List<Optional<String>> stated = workers.map(
                located.size(),
                i -> Optional.ofNullable(fields.apply(located.get(i)).find(Fields.SUPPLIED_FROM)));
        for (int i = 0; i < located.size(); i++) {
            ItemKey key = located.get(i);
            String from = stated.get(i).orElse(null);
            // A setting for all locations names the warehouse too.
            if (from != null && !from.equalsIgnoreCase(key.location())) {
                sources.put(key, new ItemKey(key.item(), from));
            }
            if (sources.containsKey(key) || rebalances) {
                members.putIfAbsent(key.item(), new ArrayList<>());
            }
        }
        Map<ItemKey, ItemKey> spellings = new HashMap<>();
        for (int i = 0; i < items.size() && !members.isEmpty(); i++) {
            ItemKey key = items.get(i).key();
            List<Integer> indices = members.get(key.item());
            if (indices != null) {
                indices.add(i);
                planned.add(key);
                spellings.put(folded(key), key);
            }
        }
        sources.replaceAll((key, from) -> planned.contains(from) ? from : spellings.getOrDefault(folded(from), from));
        shipping = Set.copyOf(sources.values());
    }

    private static ItemKey folded(ItemKey key) {
        return new ItemKey(key.item(), key.location().toLowerCase(Locale.ROOT));
    }

    boolean isEmpty() {
        return sources.isEmpty();
    }

    boolean ships(ItemKey key) {
        return shipping.contains(key);
    }

    /** Returns the indices of a code's locations, or null where each is planned alone. */
    @Nullable
    List<Integer> membersOf(String code) {
        return members.get(code);
    }

    /** Returns the ways to get an item: those of {@code purchases}, or else the shipment from its source. */
    List<Source> sourcesOf(ItemKey key, Function<ItemKey, List<Source>> purchases, Function<Values, Source> plain) {
        List<Source> bought = purchases.apply(key);
        Values own = bought.get(0).fields();
        if (!own.isSet(Fields.SUPPLIED_FROM)) {
            return bought;
        }
        if (key.location().isEmpty()) {
            throw own.invalid(
                    Fields.SUPPLIED_FROM,
                    "is given, but the item has no location. Give its sales and its row a location.");
        }
        ItemKey from = sources.get(key);
        if (from == null) {
            return bought.stream()
                    .map(source -> source.with(fields -> fields.without(Fields.SUPPLIED_FROM)))
                    .toList();
        }
        ItemKey buyer = buyerFor(key, own);
        double days = own.get(Fields.TRANSFER_DAYS);
        Double price = own.isSet(Fields.UNIT_COST) ? null : priceAt(buyer, purchases);
        double review = own.getOr(Fields.REVIEW_DAYS, 0.0);
        Values usual = Values.NONE.with(Fields.ORDER_COVER_DAYS, review > 0 ? 1 : USUAL_COVER_DAYS);
        // The supplier's order cost stands for the item's own, which a transfer would then lack.
        usual = own.isSet(Fields.SUPPLIER_ORDER_COST)
                        && (own.isSet(Fields.HOLDING_COST) || own.isSet(Fields.HOLDING_RATE))
                ? usual.with(Fields.ORDER_COST, 0.0)
                : usual;
        return List.of(plain.apply(own.without(OF_PURCHASES)
                .with(Fields.SUPPLIED_FROM, from.location())
                .with(Fields.LEAD_TIME_DAYS, days)
                .over(price == null ? usual : usual.with(Fields.UNIT_COST, price))));
    }

    private static @Nullable Double priceAt(ItemKey buyer, Function<ItemKey, List<Source>> purchases) {
        try {
            Values fields = purchases.apply(buyer).get(0).fields();
            List<PriceBreak> breaks = fields.getOr(Fields.PRICE_BREAKS, List.of());
            return fields.isSet(Fields.UNIT_COST) || breaks.isEmpty()
                    ? fields.find(Fields.UNIT_COST)
                    : Double.valueOf(breaks.get(0).price());
        } catch (InputException reportedWithItsItem) {
            return null;
        }
    }

    /** Returns the location at the top of an item's chain, which buys it. */
    private ItemKey buyerFor(ItemKey key, Values fields) {
        Set<String> chain = new LinkedHashSet<>();
        ItemKey place = key;
        while (chain.add(place.location())) {
            ItemKey from = sources.get(place);
            if (from == null) {
                return place;
            }
            if (!planned.contains(from)) {
                throw fields.invalid(
                        Fields.SUPPLIED_FROM,
                        "'" + from.location()
                                + "' is not a location of this item. Check its spelling, or give the item a row there.");
            }
            place = from;
        }
        throw fields.invalid(
                Fields.SUPPLIED_FROM,
                "goes round in a circle: " + String.join(" from ", chain) + " from " + place.location()
                        + ". Leave it blank at the location that buys.");
    }
}
