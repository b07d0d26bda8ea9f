package dev.restock.planner.internal.replenishment;

import dev.restock.api.Numbers;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.message.Phrases;
import dev.restock.planner.internal.parameters.ServiceTargets;
import dev.restock.planner.internal.projection.Delivery;
import dev.restock.planner.internal.projection.StockStatus;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes why a line is ordered, in a buyer's words and with the figures. */
final class LineReason {
    /** The rate of demand is quoted over this many days, or the order's own time if that is longer. */
    private static final double QUOTED_DAYS = 28;

    private final LineDecision decision;
    private final OrderWindow window;
    private final StockedItem item;
    private final @Nullable LocalDate today;
    private final List<String> sentences = new ArrayList<>();

    private LineReason(LineDecision decision) {
        this.decision = decision;
        this.window = decision.window();
        this.item = window.item;
        this.today = item.forecast.calendar().today();
    }

    /**
     * Returns the sentences. A line that could only fill up an order gets its stock and its doubts.
     *
     * @param stock null for a later order, whose stock is only expected
     */
    static String of(LineDecision decision, @Nullable StockRecord stock, double runsOut) {
        LineReason reason = new LineReason(decision);
        reason.addStock(stock, runsOut);
        if (decision.quantity() > 0) {
            reason.addNeed();
            reason.addLots();
            reason.addShortage(runsOut);
        }
        Stream.concat(stock == null ? Stream.of() : stock.alerts().doubts(), reason.item.doubts.stream())
                .forEach(doubt -> reason.add(OrderMessage.SEE_ALERT, doubt));
        return String.join(" ", reason.sentences);
    }

    private void add(OrderMessage message, Object... arguments) {
        sentences.add(message.text(arguments));
    }

    private void addStock(@Nullable StockRecord stock, double runsOut) {
        StockStatus status = window.status;
        String figures = stock == null
                ? "About " + Phrases.about(status.net()) + " in stock by then"
                : onHand(item.parameters.values().get(Fields.ON_HAND))
                        + (stock.committed() > 0 ? ", " + Numbers.show(stock.committed()) + " committed" : "");
        double coming = (window.position() - status.net()) / item.goodShare();
        figures += coming > 0 ? ", " + Numbers.show(coming) + " on order" : "";
        double until = Math.max(window.end, status.day() + QUOTED_DAYS);
        Period period = item.parameters.period();
        String rate = Phrases.about(item.demand.mean(status.day(), until) / (until - status.day()) * period.days())
                + " a " + period;
        if (status.positionBy(status.day()) <= 0) {
            add(OrderMessage.IS_OUT, figures, rate);
        } else if (Double.isFinite(runsOut)) {
            add(OrderMessage.RUNS_OUT, figures, DayPhrases.on(today, runsOut), rate);
        } else {
            add(OrderMessage.LASTS, figures, rate);
        }
    }

    /** A spreadsheet would take a reason that starts with a minus for a formula. */
    private static String onHand(double units) {
        return units < 0 ? "Stock is " + Numbers.show(units) : Numbers.show(units) + " in stock";
    }

    private void addNeed() {
        Delivery late = window.lateDelivery();
        if (late != null) {
            add(
                    OrderMessage.LATE_DELIVERY,
                    Numbers.show(late.units() / item.goodShare()),
                    DayPhrases.on(today, late.day()));
        }
        double lasts = window.status
                .with(new Delivery(window.arrival, decision.quantity() * item.goodShare()))
                .expectedOn(window.arrival, item.demand, item.waitingShare())
                .runsOut(item.demand);
        add(OrderMessage.NEED, Numbers.show(decision.quantity()), purpose(), DayPhrases.until(today, lasts));
        addSafetyStock();
        double following = window.end - item.policy.leadTimeDays();
        LocalDate closed = item.calendar.closedUntil(window.ordered, following);
        if (closed != null) {
            add(OrderMessage.CLOSURE, closed);
        } else if (item.calendar.cycleDays() > item.calendar.reviewDays()) {
            add(OrderMessage.CYCLE, DayPhrases.days(Math.round(following - window.ordered)));
        }
    }

    private void addSafetyStock() {
        if (decision.cause() == LineDecision.Cause.YEAR_OF_SALES) {
            add(OrderMessage.CUT_TO_YEAR, percent(item.parameters.targets().fillRate()));
        }
        if (decision.cause() == LineDecision.Cause.TARGET || decision.cause() == LineDecision.Cause.COST) {
            double expected = Math.max(window.usualLot(), window.coverage().meanNeed() / item.goodShare());
            double safety = Math.min(decision.quantity(), decision.wanted()) - expected;
            if (safety > Math.max(1, decision.quantity() / 2)) {
                add(OrderMessage.MOSTLY_SAFETY, Phrases.about(Math.rint(safety)));
            }
        }
    }

    private String purpose() {
        ServiceTargets targets = item.parameters.targets();
        return switch (decision.cause()) {
            case TARGET ->
                targets.limitsShortage()
                        ? "for a fill rate of " + percent(targets.fillRate())
                        : "to keep the chance of running out within " + percent(targets.stockoutProbability());
            case YEAR_OF_SALES -> "to hold a year's sales";
            case COST -> "for the least cost of stock and shortage";
            case RULE ->
                "by its reorder point of "
                        + (item.parameters.reorderPoint() == null
                                ? Phrases.about(item.policy.reorderPoint())
                                : Numbers.show(item.policy.reorderPoint()));
            case OWED -> "to serve the " + Numbers.show(-window.position()) + " that customers are owed";
            case NO_STOCK, NOTHING -> "to have stock again";
        };
    }

    private static String percent(double share) {
        return Numbers.show(Math.rint(1000 * share) / 10) + "%";
    }

    private void addLots() {
        double asked = item.lots.up(decision.wanted());
        double quantity = decision.quantity();
        if (quantity < asked) {
            add(OrderMessage.CUT_TO_SHELF_LIFE, Numbers.show(asked));
        } else if (quantity > asked) {
            add(OrderMessage.RAISED_TO_BREAK, Numbers.show(asked));
        } else if (quantity + item.lots.step() <= decision.wanted()) {
            add(OrderMessage.CUT_TO_MAXIMUM, Phrases.about(decision.wanted()));
        } else if (quantity == item.lots.least() && quantity > item.lots.step()) {
            add(OrderMessage.RAISED_TO_MINIMUM);
        } else if (quantity == item.lots.most() && item.parameters.lots().fixed() == null) {
            add(OrderMessage.LARGEST_LOT);
        } else if (item.lots.priceOf(quantity - item.lots.step()) > item.lots.priceOf(quantity)) {
            add(
                    OrderMessage.AT_BREAK,
                    Numbers.show(item.lots.priceOf(quantity)),
                    Numbers.show(item.lots.priceOf(quantity - item.lots.step())));
        }
        if (item.goodShare() < 1) {
            add(OrderMessage.DEFECTS, percent(1 - item.goodShare()));
        }
    }

    private void addShortage(double runsOut) {
        Expediting expediting = decision.expediting();
        String parts = decision.expedite().stream()
                .map(step -> step.component() + " by " + Numbers.show(step.days()) + " days")
                .collect(Collectors.joining(", "));
        if (expediting != null && expediting.gain() > 0) {
            add(
                    OrderMessage.EXPEDITING_PAYS,
                    parts,
                    Phrases.money(expediting.surcharge()),
                    Phrases.money(expediting.saving()));
        } else {
            if (!parts.isEmpty()) {
                add(OrderMessage.USUAL_EXPEDITING, parts);
            }
            if (expediting != null) {
                add(
                        OrderMessage.EXPEDITING_DOES_NOT_PAY,
                        Numbers.show(item.policy.leadTimeDays() - expediting.leadTimeDays()),
                        Phrases.money(expediting.surcharge()),
                        Phrases.money(expediting.saving()));
            }
        }
        if (runsOut < window.arrival) {
            double shortage = window.status.shortageUntil(window.arrival, item.demand);
            if (shortage >= 1) {
                add(
                        item.waitingShare() == 0 ? OrderMessage.LOST_BEFORE_ARRIVAL : OrderMessage.SHORT_BEFORE_ARRIVAL,
                        Phrases.about(Math.rint(shortage)));
            }
            Double discount = item.policy.backorderDiscount();
            if (discount != null && discount > 0 && item.waitingShare() > 0) {
                add(OrderMessage.DISCOUNT, Phrases.money(discount));
            }
        }
    }
}
