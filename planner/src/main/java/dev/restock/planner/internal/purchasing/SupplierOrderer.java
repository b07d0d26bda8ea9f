package dev.restock.planner.internal.purchasing;

import dev.restock.api.Numbers;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.message.Phrases;
import dev.restock.planner.internal.replenishment.AllowedLots;
import dev.restock.planner.internal.replenishment.DayPhrases;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.internal.replenishment.LineOption;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.PurchaseOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one supplier's order from its items' needs. Their order does not matter, and nothing else goes into it. */
public final class SupplierOrderer {
    /** {@code runs_out_on} is left empty beyond this many days. */
    private static final double LONGEST_OUTLOOK_DAYS = 365;

    private final SupplierTerms terms;
    private final boolean budgeted;
    private final List<ItemNeed> items = new ArrayList<>();
    private final List<LineOption> options = new ArrayList<>();
    private final List<OrderAlert> alerts = new ArrayList<>();

    /** What the order was filled up to reach, in words; empty if it was not. */
    private String aim = "";

    private SupplierOrderer(Collection<ItemNeed> needs, boolean budgeted) {
        List<ItemNeed> sorted = needs.stream()
                .sorted(Comparator.comparing(ItemNeed::key, ItemNeed.KEY_ORDER))
                .toList();
        this.terms = sorted.stream()
                .map(ItemNeed::terms)
                .reduce(SupplierTerms::merge)
                .orElseThrow();
        this.budgeted = budgeted;
        sorted.forEach(this::admit);
    }

    /**
     * Returns the order.
     *
     * @param needs those of all items with one {@link SupplierTerms#identity}; at least one
     * @param limit its share of an order budget; null without one
     */
    public static SupplierOrder order(Collection<ItemNeed> needs, @Nullable Double limit) {
        SupplierOrderer orderer = new SupplierOrderer(needs, limit != null);
        DraftOrder wanted = orderer.wanted();
        DraftOrder bought = limit == null || wanted.value() <= limit + DraftOrder.ROUNDING
                ? wanted
                : new Rationing(orderer.terms, wanted).within(limit);
        return new SupplierOrder(orderer.purchaseOrder(wanted, bought), List.copyOf(orderer.alerts));
    }

    /** Returns the steps in which the supplier would spend a budget, for {@link OrderBudget}. */
    public static List<OrderBudget.Tranche> tranches(Collection<ItemNeed> needs) {
        SupplierOrderer orderer = new SupplierOrderer(needs, true);
        return new Rationing(orderer.terms, orderer.wanted()).tranches();
    }

    private void admit(ItemNeed need) {
        alerts.addAll(need.alerts());
        LineOption option = need.line();
        if (option == null) {
            return;
        }
        boolean needed = option.quantity() > 0;
        LineOption.Timing timing = option.timing();
        if (!timing.open()) {
            if (needed) {
                String day = DayPhrases.on(timing.today(), timing.ordered());
                alert(need, option, OrderAlert.Kind.WAITING, PurchasingMessage.NO_ORDER_DAY, day);
            }
        } else if (budgeted && needed && !option.lots().isPriced()) {
            alert(need, option, OrderAlert.Kind.NO_PRICE, PurchasingMessage.NO_PRICE_FOR_BUDGET);
        } else {
            items.add(need);
            options.add(option);
            if (needed && terms.tiesItems() && !option.lots().isPriced()) {
                alerts.add(need.alert(
                        OrderAlert.Kind.NO_PRICE,
                        option.quantity(),
                        null,
                        PurchasingMessage.NO_PRICE_FOR_TERMS.text()));
            }
        }
    }

    /** Adds an alert on a need that is not met. Its message starts with the quantity. */
    private void alert(
            ItemNeed need, LineOption option, OrderAlert.Kind kind, PurchasingMessage message, Object... rest) {
        double quantity = option.quantity();
        Object[] arguments = Stream.concat(Stream.of(Numbers.show(quantity)), Arrays.stream(rest))
                .toArray();
        alerts.add(need.alert(
                kind,
                quantity,
                option.lots().isPriced() ? option.lots().valueOf(quantity) : null,
                message.text(arguments)));
    }

    /** Returns an empty basket, with an alert for each need. */
    private DraftOrder nothing(OrderAlert.Kind kind, PurchasingMessage message, Object... rest) {
        for (int line = 0; line < options.size(); line++) {
            if (options.get(line).quantity() > 0) {
                alert(items.get(line), options.get(line), kind, message, rest);
            }
        }
        return new DraftOrder(options);
    }

    /** Returns the order that the supplier's terms call for, budget aside. */
    private DraftOrder wanted() {
        DraftOrder needs = DraftOrder.ofNeeds(options);
        if (!terms.tiesItems() || needs.isEmpty()) {
            return needs;
        }
        String minimum = "the minimum order value of " + Phrases.money(terms.minOrderValue());
        DraftOrder filled = needs.copy();
        filled.fillUpTo(terms.minOrderValue(), Double.POSITIVE_INFINITY);
        if (!filled.reaches(terms.minOrderValue())) {
            // Lines without a price may well reach it, and they are named.
            return options.stream()
                            .anyMatch(option ->
                                    option.quantity() > 0 && !option.lots().isPriced())
                    ? needs
                    : nothing(
                            OrderAlert.Kind.NOT_ORDERED,
                            PurchasingMessage.BELOW_MINIMUM,
                            Phrases.money(filled.value()),
                            Phrases.money(terms.minOrderValue()));
        }
        aim = minimum;
        if (terms.costOf(filled.value()) > 0 && Double.isFinite(terms.freeFreightValue())) {
            DraftOrder free = filled.copy();
            double holding = free.fillUpTo(terms.freeFreightValue(), Double.POSITIVE_INFINITY);
            if (free.reaches(terms.freeFreightValue()) && holding < terms.orderCost()) {
                filled = free;
                aim = "free freight at " + Phrases.money(terms.freeFreightValue());
            }
        }
        OrderPostponement postponement = OrderPostponement.of(terms, needs, filled);
        return postponement.days() == 0
                ? filled
                : nothing(
                        OrderAlert.Kind.WAITING,
                        PurchasingMessage.WAITS,
                        Phrases.money(needs.value()),
                        needs.reaches(terms.minOrderValue())
                                ? "its order cost of " + Phrases.money(terms.orderCost())
                                : "filling up to " + minimum,
                        DayPhrases.days(Math.round(Math.max(1, postponement.days()))));
    }

    private @Nullable PurchaseOrder purchaseOrder(DraftOrder wanted, DraftOrder bought) {
        List<OrderLine> lines = new ArrayList<>();
        LineOption.Timing first = null;
        double added = 0;
        for (int line = 0; line < options.size(); line++) {
            LineOption option = options.get(line);
            double quantity = bought.quantity(line);
            if (quantity < Math.min(option.quantity(), wanted.quantity(line))) {
                alerts.add(Rationing.putOff(items.get(line), option, quantity));
            }
            if (quantity > 0) {
                lines.add(line(items.get(line), option, quantity));
                first = first == null || option.timing().ordered() < first.ordered() ? option.timing() : first;
                added += Math.max(0, -bought.extraValue(line, option.quantity()));
            }
        }
        if (first == null) {
            return null;
        }
        // An item that was not due may have filled up the order.
        Set<ItemKey> ordered = lines.stream().map(OrderLine::key).collect(Collectors.toSet());
        alerts.removeIf(alert -> alert.kind() == OrderAlert.Kind.RUNS_OUT && ordered.contains(alert.key()));
        double orderCost = terms.costOf(bought.value() + DraftOrder.ROUNDING);
        return new PurchaseOrder(
                terms.name(),
                (int) first.ordered(),
                first.dateOf(first.ordered()),
                false,
                List.copyOf(lines),
                orderCost,
                note(added, orderCost, bought.value()));
    }

    private String note(double added, double orderCost, double value) {
        List<String> sentences = new ArrayList<>();
        if (added > 0) {
            sentences.add(PurchasingMessage.FILLED_UP.text(Phrases.money(added), aim));
        }
        if (orderCost > 0 && Double.isFinite(terms.freeFreightValue())) {
            sentences.add(PurchasingMessage.FREIGHT_NOT_WORTH_IT.text(
                    Phrases.money(terms.freeFreightValue() - value), Phrases.money(orderCost)));
        }
        return String.join(" ", sentences);
    }

    private OrderLine line(ItemNeed need, LineOption option, double quantity) {
        AllowedLots lots = option.lots();
        LineOption.Timing timing = option.timing();
        return new OrderLine(
                terms.name(),
                need.key(),
                need.description(),
                quantity,
                lots.pack() > 0 ? Math.rint(quantity / lots.pack() * 1e6) / 1e6 : null,
                lots.isPriced() ? lots.priceOf(quantity) : null,
                timing.dateOf(timing.ordered()),
                timing.dateOf(Math.ceil(timing.arrival())),
                timing.runsOut() <= timing.ordered() + LONGEST_OUTLOOK_DAYS ? timing.dateOf(timing.runsOut()) : null,
                option.expedite(),
                quantity == option.quantity() ? option.reason() : option.reason() + " " + change(option, quantity));
    }

    private String change(LineOption option, double quantity) {
        if (option.quantity() == 0) {
            return PurchasingMessage.ADDED.text(
                    DayPhrases.days(Math.round(option.usage().daysUntilDue())), aim);
        }
        return quantity > option.quantity()
                ? PurchasingMessage.RAISED.text(Numbers.show(quantity), aim)
                : PurchasingMessage.CUT.text(Numbers.show(quantity));
    }
}
