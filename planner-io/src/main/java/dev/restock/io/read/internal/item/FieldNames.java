package dev.restock.io.read.internal.item;

import dev.restock.api.Field;
import dev.restock.io.read.internal.Suggestions;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the field that a column or a key names. */
final class FieldNames {
    /**
     * Names that mean one thing in every ERP system. Price, service level and reorder level are not among them: the first
     * may be the selling price, the second either target, and the third would silently fix the answer.
     */
    private static final Map<Field<?>, String> USUAL = Map.of(
            Fields.LEAD_TIME_DAYS, "leadtime leadtimeindays leaddays deliveryleadtime supplierleadtime vendorleadtime",
            Fields.MIN_ORDER_QUANTITY, "moq minorderqty minimumorderqty minimumorderquantity minimumorder",
            Fields.MAX_ORDER_QUANTITY, "maxorderqty maximumorderqty maximumorderquantity",
            Fields.PACK_SIZE, "casepack casesize packqty packquantity ordermultiple unitspercase",
            Fields.UNIT_COST, "cost costprice purchaseprice standardcost costperitem costperunit valuationrate",
            Fields.ORDER_COST, "orderingcost costperorder setupcost",
            Fields.ON_HAND,
                    "qtyonhand quantityonhand onhandqty onhandquantity stockonhand stock currentstock instock qoh soh",
            Fields.ON_ORDER, "qtyonorder quantityonorder onorderqty onorderquantity incoming incomingqty",
            Fields.ANNUAL_DEMAND, "annualusage yearlydemand");

    private static final int LEAST_SUGGESTED = 8;

    private final Map<String, Field<?>> own = new HashMap<>();
    private final Map<String, Field<?>> usual = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    FieldNames(List<Field<?>> vocabulary) {
        for (Field<?> field : vocabulary) {
            own.put(CellText.key(field.name()), field);
            names.add(field.name());
            String others = USUAL.get(field);
            if (others != null) {
                for (String name : others.split(" ", -1)) {
                    usual.put(name, field);
                }
            }
        }
    }

    /** Returns the field of that name, in any case and spacing. */
    @Nullable
    Field<?> named(String name) {
        return own.get(CellText.key(name));
    }

    /** Returns the field that a heading means, by its own name or a usual one, perhaps with a harmless unit. */
    @Nullable
    Field<?> meantBy(String heading) {
        String key = CellText.key(heading);
        Field<?> field = own.getOrDefault(key, usual.get(key));
        int bracket = Math.max(heading.indexOf('('), heading.indexOf('['));
        if (field != null || bracket <= 0 || bracket >= heading.length() - 1) {
            return field;
        }
        String unit = heading.substring(bracket + 1, heading.length() - 1).strip();
        key = CellText.key(heading.substring(0, bracket));
        field = own.getOrDefault(key, usual.get(key));
        return field != null && (NumberText.isMoneyOrPieces(unit) || daysIn(field, CellText.key(unit)) > 0)
                ? field
                : null;
    }

    /** Returns the days in a unit of time, or 0 if it is none or the field is not in days. */
    static double daysIn(Field<?> field, String unit) {
        return !field.name().endsWith("_days")
                ? 0
                : switch (unit) {
                    case "d", "day", "days" -> 1;
                    case "wk", "wks", "week", "weeks" -> Period.WEEK.days();
                    case "month", "months" -> Period.MONTH.days();
                    default -> 0;
                };
    }

    /** Returns what a plain figure under a heading is multiplied by, as 7 under {@code Lead time (weeks)}. */
    static double scaleOf(Field<?> field, String heading) {
        String lastWord = CellText.key(heading.replaceFirst("^.*[ _(\\[]", ""));
        return Math.max(1, daysIn(field, lastWord));
    }

    /** Returns the name of the field that was probably meant. */
    @Nullable
    String nearest(String name) {
        String nearest = Suggestions.nearest(name, names);
        if (nearest != null) {
            return nearest;
        }
        // Short usual names are a slip away from too many words, and a longer one is not meant by its first word.
        int length = CellText.key(name).length();
        String other = Suggestions.nearest(
                name,
                usual.keySet().stream()
                        .filter(key -> key.length() >= LEAST_SUGGESTED && key.length() <= length + 1)
                        .sorted()
                        .toList());
        return other == null ? null : Objects.requireNonNull(usual.get(other)).name();
    }

    /** Counts the cells of a row that name a field or the item. */
    int headerScore(List<String> row) {
        int score = 0;
        for (String cell : row) {
            score += meantBy(cell) != null || ColumnRole.ITEM.rank(cell) >= 0 ? 1 : 0;
        }
        return score;
    }
}
