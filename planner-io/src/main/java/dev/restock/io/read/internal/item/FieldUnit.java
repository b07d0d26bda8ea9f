package dev.restock.io.read.internal.item;

import dev.restock.api.Field;
import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A unit that a heading or a cell gives a field in.
 *
 * @param factor what a figure is multiplied by
 * @param packs the power of the row's pack size that it is also multiplied by: 1 for cases, -1 for a price per case
 */
record FieldUnit(double factor, int packs) {
    /** The field's own unit. */
    static final FieldUnit OWN = new FieldUnit(1, 0);

    /** Five working days make a week. */
    private static final double DAYS_A_WORKING_DAY = 7.0 / 5;

    private static final Set<String> QUANTITIES =
            Set.of("on_hand", "on_order", "committed", "min_order_quantity", "max_order_quantity", "annual_demand");

    /** Returns what a unit such as "in working days" means for a field, or null if it is none of its units. */
    static @Nullable FieldUnit of(Field<?> field, String words) {
        String[] first = words.strip().split(" ", 2);
        String unit = first.length == 2 && Lexicon.of("unit.filler").has(first[0]) ? first[1] : words;
        if (NumberText.isMoneyOrPieces(unit)) {
            return OWN;
        }
        if (field.name().endsWith("_days")) {
            Period period = DateText.periodNamed(unit);
            return Lexicon.of("unit.working_day").has(unit)
                    ? new FieldUnit(DAYS_A_WORKING_DAY, 0)
                    : period == null ? null : new FieldUnit(period.days(), 0);
        }
        int power = QUANTITIES.contains(field.name()) ? 1 : field.equals(Fields.UNIT_COST) ? -1 : 0;
        if (Lexicon.of("unit.dozen").has(unit) && (power != 0 || field.equals(Fields.PACK_SIZE))) {
            return new FieldUnit(power < 0 ? 1.0 / 12 : 12, 0);
        }
        return power != 0 && Lexicon.of("unit.case").has(unit) ? new FieldUnit(1, power) : null;
    }

    /** Returns the figure in the field's own unit, without the noise of binary fractions. */
    String convert(String plain, DoubleSupplier packSize) {
        double value = Double.parseDouble(plain) * factor;
        value = packs == 0 || value == 0
                ? value
                : packs > 0 ? value * packSize.getAsDouble() : value / packSize.getAsDouble();
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
