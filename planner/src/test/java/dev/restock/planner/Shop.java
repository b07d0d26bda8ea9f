package dev.restock.planner;

import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.order.Orders;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A small catalogue for tests of orders. Its history is weekly, and ends on the Sunday before {@link #TODAY}. */
final class Shop {
    static final LocalDate TODAY = LocalDate.of(2027, 1, 4);
    private static final int WEEKS = 8;

    private final String commonFields;
    private final Values common;
    private final Map<ItemKey, Values> fields = new HashMap<>();
    private final List<ItemHistory> histories = new ArrayList<>();
    private final List<OpenOrder> openOrders = new ArrayList<>();

    Shop(String commonFields) {
        this.commonFields = commonFields;
        this.common = Items.of(commonFields);
    }

    /** Adds an item that sold 70 in each week. An empty value unsets a common field. */
    Shop item(String code, String pairs) {
        return add(code, Items.of(commonFields + " " + pairs), Catalogues.weeks(WEEKS, week -> 70));
    }

    Shop item(String code, Values values, double... sales) {
        return add(code, values.over(common), sales);
    }

    private Shop add(String code, Values values, double[] sales) {
        fields.put(ItemKey.of(code), values);
        histories.add(Catalogues.item(code, sales.length == 0 ? Catalogues.weeks(WEEKS, week -> 1) : sales));
        return this;
    }

    Shop due(String code, double quantity, int day) {
        openOrders.add(new OpenOrder(ItemKey.of(code), quantity, TODAY.plusDays(day), "", ""));
        return this;
    }

    PlanRequest.Builder request() {
        return PlanRequest.builder(SalesHistory.of(Period.WEEK, histories), fields::get)
                .today(TODAY)
                .openOrders(openOrders.isEmpty() ? null : openOrders);
    }

    Orders order() {
        return Items.RESTOCK.withThreads(1).order(request().build(), 0);
    }

    /** Returns each item's quantity, in the order in which they were added. */
    double[] quantities() {
        return order().plan().items().stream()
                .mapToDouble(item -> Objects.requireNonNull(item.result().orderNow(), item.result()::toString))
                .toArray();
    }
}
