package dev.restock.io.read.internal.list;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Findings;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Units;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.column.Role;
import dev.restock.io.reading.Answer;
import dev.restock.planner.request.Offer;
import java.time.LocalDate;
import java.util.List;

/** The columns that qualify a supplier's price, in a table of offers or in an item table. */
public final class OfferTerms {
    public static final Role CURRENCY = ListKind.role("offer", "currency", Role.Content.TEXT);
    public static final Role PURCHASE_UNIT = ListKind.role("offer", "purchase_unit", Role.Content.TEXT);
    public static final Role UNIT_SIZE = ListKind.role("offer", "unit_size", Role.Content.NUMBER);
    public static final Role VALID_FROM = ListKind.role("offer", "valid_from", Role.Content.DAY);
    public static final Role VALID_TO = ListKind.role("offer", "valid_to", Role.Content.DAY);
    public static final Role SUPPLIER_CODE = ListKind.role("offer", "supplier_code", Role.Content.TEXT);
    public static final Role DISCOUNT = ListKind.role("offer", "discount", Role.Content.NUMBER);
    /** Odoo lists the vendors of all variants under each of them. */
    public static final Role FOR_VARIANT = ListKind.role("offer", "for_variant", Role.Content.TEXT);

    private static final List<Integer> USUAL_SIZES = List.of(1, 6, 10, 12, 20, 24, 48, 50, 100);

    private OfferTerms() {}

    /** Returns the currency that a row names for a price: in its own column, in the price's cell, or in the price's heading. */
    public static String currencyOf(String cell, String price, String heading) {
        return cell.isEmpty() ? NumberText.currencyIn(price + " " + heading) : cell;
    }

    /**
     * Returns an offer under the terms of its row, or throws {@link InputException}.
     *
     * @param listed the item, supplier, price, currency, unit, least quantity and lead time
     * @param stockUnit the name of the unit that stock is counted in; may be empty
     */
    public static Offer apply(ListRow row, Offer listed, String stockUnit) {
        double percent = row.numberOr(DISCOUNT, 0) * (row.text(DISCOUNT).contains("%") ? 100 : 1);
        if (percent >= 100) {
            throw row.refusal(DISCOUNT, "leaves no price. Give a percentage below 100.");
        }
        double price = percent == 0 ? listed.price() : listed.price() * (100 - percent) / 100;
        double stated = row.numberOr(UNIT_SIZE, 0);
        double size = stated != 0
                ? stated
                : sizeOf(listed.purchaseUnit(), stockUnit, row.table().findings());
        LocalDate from = row.limit(VALID_FROM);
        LocalDate to = row.limit(VALID_TO);
        return row.checked(() -> new Offer(
                listed.item(),
                listed.supplier(),
                price,
                listed.currency(),
                listed.purchaseUnit(),
                size,
                listed.minQuantity(),
                listed.leadTimeDays(),
                from,
                to,
                row.text(SUPPLIER_CODE),
                false));
    }

    private static double sizeOf(String unit, String stockUnit, Findings findings) {
        if (unit.isEmpty() || unit.equalsIgnoreCase(stockUnit)) {
            return 1;
        }
        String key = CellText.key(unit);
        Double answered = findings.answers().unitSizes().get(key);
        if (answered != null) {
            return answered;
        }
        int pieces = Units.piecesIn(unit);
        if (pieces > 0) {
            return (double) pieces / Math.max(1, Units.piecesIn(stockUnit));
        }

        if (!key.isEmpty()) {
            findings.ask(
                    "unit:" + key,
                    "Some prices are for one " + Words.quote(unit)
                            + ". How many units of stock is that? If it differs by item, add a column unit_size.",
                    USUAL_SIZES.stream()
                            .map(size ->
                                    Answer.of("It is " + Words.count(size, "unit"), "units." + key, size.toString()))
                            .toList());
        }
        return 1;
    }
}
