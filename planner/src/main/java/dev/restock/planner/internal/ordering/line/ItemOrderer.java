package dev.restock.planner.internal.ordering.line;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.projection.Coverage;
import dev.restock.planner.internal.ordering.projection.DemandAhead;
import dev.restock.planner.internal.ordering.supply.AllowedLots;
import dev.restock.planner.internal.support.Figure;
import dev.restock.planner.order.OrderAlert;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns one item and its stock into its {@link ItemNeed}. Nothing else goes into it. */
public final class ItemOrderer {
    /** Money that a budget holds back is taken to be there again after this many days. */
    private static final double BUDGET_DAYS = 7;

    private static final int RELIEF_POINTS = 8;

    /** No item fills up an order with more than the demand of this many days. */
    private static final double MOST_COVER_DAYS = 365;

    /** An item's rate of use is taken over at least this many days, so that one day of the week does not decide it. */
    private static final double LEAST_RATE_DAYS = 28;

    /** A location can spare the stock that it will not need for this many days after its window. */
    public static final double SPARE_DAYS = 60;

    private ItemOrderer() {}

    /** Returns today's needs, that of the item's own source first, from the user's files; {@code budgeted} adds what an order budget has to know. */
    public static List<ItemNeed> today(StockedItem item, boolean budgeted) {
        OpeningStock opening = new OpeningStock(item);
        return review(item, opening.state(), item.daysAhead(), opening.alerts(), budgeted)
                .needs();
    }

    /** An order is placed now for an order day that is less than {@code daysAhead} away. */
    public static ItemReview review(
            StockedItem item, StockState state, double daysAhead, List<Alert> onStock, boolean budgeted) {
        List<Alert> alerts = new ArrayList<>(onStock);
        OrderMessage unfounded = unfounded(item);
        if (unfounded != null) {
            alerts.add(item.label.alert(OrderAlert.Kind.NOT_ORDERED, null, unfounded.with()));
            return new ItemReview(item, List.of(new ItemNeed(item.label, null, alerts)), null);
        }
        LineDecision alone = LineDecision.of(item, state);
        FasterSource bridge = FasterSource.best(alone, daysAhead);
        boolean bridged = bridge != null && bridge.pays();
        LineDecision decision =
                bridge != null && bridged ? LineDecision.of(item, state.with(bridge.delivery())) : alone;
        boolean needed = decision.quantity() > 0;
        Alert unordered = needed || bridged ? null : whyUnordered(decision);
        if (unordered != null) {
            alerts.add(unordered);
        }
        if (!needed && !bridged) {
            alerts.addAll(ItemNeed.seasonAlerts(item.label, item.doubts));
        }
        LineOption line = needed || mayFillUp(item) ? option(decision, daysAhead, budgeted) : null;
        if (line != null && bridge != null && !bridged) {
            line = line.with(line.reason().withAdvice(bridge.refusal()));
        }
        ItemNeed own = new ItemNeed(item.label, line, alerts, needed ? 0 : spare(decision.window()));
        return new ItemReview(
                item,
                bridge != null && bridged ? List.of(own, bridge.need(daysAhead, budgeted)) : List.of(own),
                decision);
    }

    private static boolean mayFillUp(StockedItem item) {
        return item.terms().tiesItems() || StockedItem.sharesLots(item.forecast);
    }

    private static double spare(OrderWindow window) {
        StockedItem item = window.item;
        if (item.key().location().isEmpty()) {
            return 0;
        }
        double kept = Math.max(0, item.policy.reorderPoint())
                + Math.max(item.policy.orderQuantity(), item.demand.mean(window.end, window.end + SPARE_DAYS));
        return Math.max(0, Math.floor(window.actual.net() - kept));
    }

    /** A large lot meets a fill rate even if stock runs out before each delivery, and a buyer should not learn that from the shelf. */
    private static @Nullable Alert whyUnordered(LineDecision decision) {
        OrderWindow window = decision.window();
        StockedItem item = window.item;
        if (decision.wanted() > 0) {
            return item.label.alert(
                    OrderAlert.Kind.NOT_ORDERED, null, OrderMessage.NO_FRESH_LOT.with(Figure.units(item.lots.least())));
        }
        if (window.position() <= 0
                && item.byCost
                && !item.customersWait
                && !item.followsRule()
                && window.meanDemand() > 0) {
            return item.label.alert(OrderAlert.Kind.NOT_ORDERED, null, OrderMessage.STOCKING_DOES_NOT_PAY.with());
        }
        double shortage = window.position() < item.demand.mean(window.state.day(), window.arrival)
                ? item.demand.shortageUntil(window.arrival, window.state)
                : 0;
        return shortage < 1 || item.echelon() != null
                ? null
                : item.label.alert(
                        OrderAlert.Kind.RUNS_OUT,
                        Math.rint(shortage),
                        OrderMessage.RUNS_OUT_UNORDERED.with(
                                Figure.on(item.today(), item.demand.runsOut(window.actual)),
                                Figure.on(item.today(), Math.ceil(window.arrival)),
                                Figure.about(Math.rint(shortage)),
                                (item.parameters.reorderPoint() == null
                                                ? OrderMessage.SHORTAGE_ACCEPTED
                                                : OrderMessage.ABOVE_OWN_POINT)
                                        .with()));
    }

    /** Returns why the forecast is too little to spend money on, or null. */
    private static @Nullable OrderMessage unfounded(StockedItem item) {
        ForecastedItem forecast = item.forecast;
        if (item.parameters.reorderPoint() != null || forecast.basis() == ForecastedItem.Basis.GIVEN) {
            return null;
        }
        if (forecast.basis() == ForecastedItem.Basis.OTHER_ITEMS) {
            return OrderMessage.NEVER_SOLD;
        }
        ItemHistory history = forecast.item().history();
        int yearAgo = history.length() - item.parameters.period().perYear();
        boolean stale = yearAgo > 0
                && IntStream.range(yearAgo, history.length()).noneMatch(history::isKnown)
                && IntStream.range(0, yearAgo).anyMatch(history::isKnown);
        return stale && forecast.item().givenForecast().isEmpty() ? OrderMessage.NO_FIGURE_FOR_A_YEAR : null;
    }

    static LineOption option(LineDecision decision, double daysAhead, boolean budgeted) {
        OrderWindow window = decision.window();
        StockedItem item = window.item;
        double quantity = decision.quantity();
        double day = window.state.day();
        LineOption.Timing timing = new LineOption.Timing(
                item.today(),
                window.ordered < day + daysAhead,
                window.ordered,
                item.calendar.nextChance(day, window.ordered),
                window.setting.leadTimeDays(),
                window.arrival,
                item.demand.runsOut(window.actual));
        return new LineOption(
                quantity,
                item.terms().tiesItems() || (mayFillUp(item) && quantity == 0)
                        ? lotsToFillUp(window, quantity)
                        : decision.lots(),
                item.wholeLots,
                false,
                item.deliveryOf(1, window.arrival),
                timing,
                usage(window, quantity),
                urgency(decision, timing),
                budgeted && quantity > 0 ? relief(window, quantity, timing.nextChance()) : null,
                decision.expedite(),
                LineReason.of(decision, timing.runsOut()));
    }

    /** The user's own rule is not overridden to fill up an order. */
    private static AllowedLots lotsToFillUp(OrderWindow window, double quantity) {
        StockedItem item = window.item;
        double room = item.parameters.reorderPoint() != null
                ? 0
                : item.demand.mean(window.state.day(), window.arrival + MOST_COVER_DAYS)
                        - item.demand.sellable(window.actual).positionBy(Double.POSITIVE_INFINITY);
        return window.freshLots().atMost(Math.max(quantity, room / item.goodShare()));
    }

    private static LineOption.Usage usage(OrderWindow window, double quantity) {
        StockedItem item = window.item;
        double days = Math.max(LEAST_RATE_DAYS, window.days());
        return new LineOption.Usage(
                item.demand.mean(window.arrival, window.arrival + days) / days / item.goodShare(),
                mayFillUp(item) ? window.usualLot() : quantity,
                quantity > 0 ? 0 : Math.max(1, daysUntilDue(item, item.demand.sellable(window.actual), window.end)),
                item.holdingPerDay());
    }

    /** Returns roughly how long it takes until stock is down to the standing rule's safety stock at a window's end. */
    private static double daysUntilDue(StockedItem item, StockState state, double end) {
        StockState spare = StockState.of(
                state.day(),
                state.positionBy(end) - item.policy.safetyStock(),
                state.onOrder().stream().filter(batch -> batch.arrival() > end).toList());
        return Math.min(DemandAhead.LONGEST_DAYS, item.demand.runsOut(spare) - end);
    }

    private static LineOption.Urgency urgency(LineDecision decision, LineOption.Timing timing) {
        OrderWindow window = decision.window();
        StockedItem item = window.item;
        double wait = timing.nextChance() - timing.ordered();
        boolean weighed = decision.quantity() > 0 && item.terms().tiesItems();

        return new LineOption.Urgency(
                weighed
                        ? window.toLastDelivery()
                                        .coverageUntil(window.arrival + wait)
                                        .shortage(0)
                                / wait
                        : 0,
                item.byCost ? item.shortageCost() + item.waitingPerDay() * item.waitingShare() * wait : 0,
                1 - item.policy.expectedFillRate(),
                decision.quantity() > 0
                        && (item.parameters.reorderPoint() != null
                                || decision.cause() == LineDecision.Cause.FASTER_SOURCE
                                || (window.position() < 0 && !item.customersWait)));
    }

    /**
     * Counts the shortage until the next chance to order can deliver. What is short later in a supplier's cycle can still be bought
     * then. Units that are owed already count as short too. The points lie closer where the shortage still falls.
     */
    private static LineOption.ShortageByQuantity relief(OrderWindow window, double quantity, double nextChance) {
        StockedItem item = window.item;
        double nextArrival = item.calendar.arrival(nextChance, item.policy.leadTimeDays()) + item.safetyDays();
        Coverage coverage = window.toArrival().coverageUntil(Math.max(nextArrival, window.arrival + BUDGET_DAYS));
        double reach = Math.min(quantity, (coverage.meanNeed() + 3 * coverage.standardDeviation()) / item.goodShare());
        Set<Double> quantities = new TreeSet<>(List.of(0.0, quantity));
        for (int i = 1; i <= RELIEF_POINTS; i++) {
            quantities.add(Math.min(quantity, item.lots.up(reach * i / RELIEF_POINTS)));
        }
        double waiting = item.waitingPerDay() * item.waitingShare() * BUDGET_DAYS;
        return new LineOption.ShortageByQuantity(
                List.copyOf(quantities),
                quantities.stream()
                        .map(units -> coverage.shortage(units * item.goodShare())
                                + coverage.atArrival().missing(units * item.goodShare()))
                        .toList(),
                item.byCost ? item.shortageCost() + waiting : item.imputedShortageCost());
    }
}
