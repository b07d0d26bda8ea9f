package dev.restock.planner.internal.replenishment;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.parameters.ReviewInterval;
import java.io.Serializable;
import java.util.Locale;

/**
 * What a supplier asks of a whole order.
 *
 * @param name may be empty
 * @param minOrderValue 0 for none
 * @param orderCost paid once an order
 * @param freeFreightValue the value from which that is waived; infinite for none
 * @param cycleDays the planned time between two orders
 */
public record SupplierTerms(
        String name, double minOrderValue, double orderCost, double freeFreightValue, double cycleDays)
        implements Serializable {
    public static SupplierTerms of(Values values) {
        return new SupplierTerms(
                values.getOr(Fields.SUPPLIER, ""),
                values.getOr(Fields.MIN_ORDER_VALUE, 0.0),
                values.getOr(Fields.SUPPLIER_ORDER_COST, 0.0),
                values.getOr(Fields.FREE_FREIGHT_VALUE, Double.POSITIVE_INFINITY),
                values.getOr(ReviewInterval.SUPPLIER_CYCLE_DAYS, 0.0));
    }

    /** Returns what is the same for all spellings of the name. */
    public String identity() {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Returns whether one item's order depends on the others'. */
    public boolean tiesItems() {
        return minOrderValue > 0 || orderCost > 0;
    }

    /** Where two items of a supplier disagree, the harder terms hold. */
    public SupplierTerms merge(SupplierTerms other) {
        double free = Math.max(freeFreightValue, other.freeFreightValue);
        return new SupplierTerms(
                name.compareTo(other.name) <= 0 ? name : other.name,
                Math.max(minOrderValue, other.minOrderValue),
                Math.max(orderCost, other.orderCost),
                Double.isFinite(free) ? free : Math.min(freeFreightValue, other.freeFreightValue),
                Math.max(cycleDays, other.cycleDays));
    }

    /** Returns what an order of this value pays. */
    public double costOf(double value) {
        return value >= freeFreightValue ? 0 : orderCost;
    }
}
