package dev.restock.planner.internal.planning.backtest;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.ordering.OrderingEngine;
import dev.restock.planner.internal.ordering.line.StockedItem;
import dev.restock.planner.internal.ordering.purchasing.Decisions;
import dev.restock.planner.internal.ordering.purchasing.SupplierOrder;
import dev.restock.planner.internal.planning.PreparedCatalogue;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.request.PlanRequest;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Replays what {@code order} would have bought: the catalogue is fitted to the sales before a review, and the engine decides it. */
record OrderReplay(
        InstalledPlugins installed, PlanRequest request, Map<ItemKey, ReplayedOrders> items, ItemWorkers workers) {
    /** With more reviews than this, several share a fit. */
    private static final int MOST_FITS = 60;

    /** Replays the periods from {@code first} on, and returns how many of them share a fit. */
    int run(SalesHistory history, int first) {
        int heldOut = history.length() - first;
        double reviewDays = items.values().stream()
                .mapToDouble(item -> item.parameters.values().getOr(Fields.REVIEW_DAYS, 1.0))
                .min()
                .orElse(1);
        int review = (int) Math.max(1, reviewDays / history.period().days());
        int stride = review * (int) Math.ceil((double) heldOut / review / MOST_FITS);
        SalesCalendar dates = history.calendar();
        IntUnaryOperator startOf = period -> (int)
                (dates == null
                        ? Math.round((period - first) * history.period().days())
                        : ChronoUnit.DAYS.between(dates.firstDayOf(first), dates.firstDayOf(period)));
        for (int from = first; from < history.length(); from += stride) {
            int start = from;
            int end = Math.min(history.length(), from + stride);
            Map<ItemKey, StockedItem> stocked = stockedAt(start);
            List<List<StockedItem>> groups = OrderingEngine.together(stocked.values(), StockedItem::label);
            workers.quiet().map(groups.size(), i -> {
                List<ReplayedOrders> group =
                        groups.get(i).stream().map(item -> replayOf(item.key())).toList();
                return pass(groups.get(i), group, start, end, startOf);
            });
            items.forEach((key, item) -> {
                if (!stocked.containsKey(key) && item.firstPeriod < end) {
                    pass(List.of(), List.of(item), start, end, startOf);
                }
            });
            workers.progress().accept((double) (end - first) / heldOut);
        }
        return stride;
    }

    private ReplayedOrders replayOf(ItemKey key) {
        return Objects.requireNonNull(items.get(key));
    }

    private boolean hasStarted(ItemKey key, int period) {
        return items.containsKey(key) && replayOf(key).firstPeriod <= period;
    }

    /** An item without a policy then is left out, and gets no order until the next fit. */
    private Map<ItemKey, StockedItem> stockedAt(int period) {
        PlanRequest then = request.toBuilder()
                .history(request.history().until(period))
                .changeFields((key, fields) -> hasStarted(key, period)
                        ? fields.with(Fields.ON_HAND, replayOf(key).stateOn(0).net())
                        : fields)
                .build();
        PreparedCatalogue catalogue = PreparedCatalogue.fit(
                        installed, then, 0, workers.quiet(), UnaryOperator.identity())
                .allocate();

        return workers
                .quiet()
                .attempt(
                        catalogue.catalogue().size(),
                        i -> catalogue.catalogue().leads(i) ? catalogue.stocked(i, 0) : null)
                .results()
                .stream()
                .flatMap(List::stream)
                .filter(item -> hasStarted(item.key(), period))
                .collect(Collectors.toMap(StockedItem::key, item -> item, (one, again) -> one));
    }

    /** Takes items that are ordered together through the days of one fit. Without {@code stocked}, their stock only runs down. */
    private static List<ReplayedOrders> pass(
            List<StockedItem> stocked, List<ReplayedOrders> group, int from, int to, IntUnaryOperator startOf) {
        int today = startOf.applyAsInt(from);
        long review = Math.round(OrderingEngine.reviewDays(stocked));
        for (int i = 0; i < stocked.size(); i++) {
            group.get(i).follow(stocked.get(i));
        }
        for (int period = Math.max(from, group.get(0).firstPeriod); period < to; period++) {
            int start = startOf.applyAsInt(period);
            int days = startOf.applyAsInt(period + 1) - start;
            for (int day = 0; day < days; day++) {
                double time = start + day - today;
                if (!stocked.isEmpty() && (start + day) % review == 0) {
                    review(stocked, group, time);
                }
                for (ReplayedOrders item : group) {
                    item.pass(period, day, days, time);
                }
            }
        }
        group.forEach(item -> item.countFrom(startOf.applyAsInt(to) - today));
        return group;
    }

    private static void review(List<StockedItem> stocked, List<ReplayedOrders> group, double time) {
        Decisions decisions = OrderingEngine.decide(
                stocked, group.stream().map(item -> item.believedOn(time)).toList());
        Map<ItemKey, ReplayedOrders> byKey =
                group.stream().collect(Collectors.toMap(item -> item.history.key(), item -> item));
        for (SupplierOrder order : decisions.orders()) {
            for (SupplierOrder.Line line : order.lines()) {
                Objects.requireNonNull(byKey.get(line.item().key()))
                        .place(line, order.orderCost() / order.lines().size(), time);
                if (line.item().isTransfer()) {
                    Objects.requireNonNull(byKey.get(line.item().source())).ship(line.quantity(), time);
                }
            }
        }
    }
}
