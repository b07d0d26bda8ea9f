package dev.restock.io.catalogue;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.read.internal.list.CatalogueCodes;
import dev.restock.io.read.internal.list.Currencies;
import dev.restock.io.read.internal.list.PriceList;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.request.Offer;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.request.StockRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins what the side tables and the item table say on offers, currencies and stock. */
final class SupplyTables {
    /** What an item's row says of its own supplier, and of no other. */
    private static final Field<?>[] OF_SUPPLIER = {
        Fields.LEAD_TIME_DAYS,
        Fields.LEAD_TIME_SD_DAYS,
        Fields.FIXED_LEAD_TIME_DAYS,
        Fields.CRASHING,
        Fields.MIN_ORDER_QUANTITY,
        Fields.MAX_ORDER_QUANTITY,
        Fields.PACK_SIZE,
        Fields.ORDER_DAYS,
        Fields.CLOSED,
        Fields.CLOSURE_DELAYS_DELIVERY,
        Fields.MIN_ORDER_VALUE,
        Fields.SUPPLIER_ORDER_COST,
        Fields.FREE_FREIGHT_VALUE,
        Fields.DEFECT_RATE
    };

    final List<String> summary = new ArrayList<>();
    private final SideTables sides;
    private final @Nullable FieldLookup items;
    private final Values common;

    /** An item's offers come from the first that has any. */
    private final List<PriceList> lists;

    private final Currencies currencies;

    SupplyTables(
            SideTables sides,
            @Nullable FieldLookup items,
            Values common,
            @Nullable String currency,
            Map<String, Double> rates) {
        this.sides = sides;
        this.items = items;
        this.common = common;

        lists = Stream.concat(
                        Stream.ofNullable(sides.offers),
                        Stream.ofNullable(this.items).map(FieldLookup::prices))
                .toList();
        currencies = new Currencies(currency, rates, lists, summary);
    }

    /** Returns a request with the offers, the stock and the open orders. */
    PlanRequest addTo(PlanRequest request) {
        CatalogueCodes codes = sides.codesOf(request);
        SalesCalendar calendar = request.history().calendar();
        LocalDate today = request.today() != null || calendar == null ? request.today() : calendar.end();
        List<Offer> offers = new ArrayList<>();
        Set<String> ofItemTable = new HashSet<>();
        for (PriceList list : lists) {
            Set<String> offered = offers.stream().map(Offer::item).collect(Collectors.toSet());
            list
                    .offers(
                            codes,
                            currencies,
                            today,
                            code -> request.soundFields()
                                    .apply(ItemKey.of(code))
                                    .getOr(Fields.SUPPLIER, ""))
                    .stream()
                    .filter(offer -> !offered.contains(offer.item()))
                    .forEach(offer -> {
                        offers.add(offer);
                        if (!list.equals(sides.offers)) {
                            ofItemTable.add(offer.item());
                        }
                    });
        }
        PlanRequest.Builder joined = request.toBuilder()
                .offers(offers)
                .fieldsFrom((key, supplier) -> {
                    if (items != null && ofItemTable.contains(key.item())) {
                        items.requireSameOffers(key.item());
                    }
                    return fieldsFrom(key, supplier);
                })
                .currency(currencies.own(), currencies.rates());
        if (sides.stock != null) {
            sides.stock.addTo(joined, request.history().items(), codes);
        } else if (items != null) {
            List<StockRow> rows = items.stockOf(request.history().items());
            if (!rows.isEmpty()) {
                joined.stockOfSome(rows);
            }
        }
        if (sides.openOrders != null) {
            sides.openOrders.addTo(joined, joined.build(), codes, today);
        }
        return joined.build();
    }

    /** A row that names no supplier holds for any. */
    private Values fieldsFrom(ItemKey key, String supplier) {
        Values own = items == null ? Values.NONE : items.valuesFrom(key, supplier);
        if (supplier.isEmpty()) {
            return sides.layers.fieldsOf(key.location(), own, common);
        }
        boolean same =
                CellText.fold(own.over(common).getOr(Fields.SUPPLIER, supplier)).equals(CellText.fold(supplier));
        return sides.layers.fieldsOf(
                key.location(), (same ? own : own.without(OF_SUPPLIER)).with(Fields.SUPPLIER, supplier), common);
    }

    Stream<String> suppliers() {
        return lists.stream().flatMap(PriceList::suppliers);
    }
}
