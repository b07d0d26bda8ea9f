package dev.restock.planner;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.PurchaseOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;

/** Orders for some items at every review, and serves their random daily demand from what comes. */
final class OrderSimulation {
    /**
     * An item with negative binomial demand.
     *
     * @param dispersion its variance over its mean; 1 for Poisson
     */
    record Item(double weeklyMean, double dispersion, double price, String fields) {}

    /** What happened after the first {@link #WARM_UP_DAYS}. */
    static final class Totals {
        double demand;
        double served;
        double valueDays;
        int deliveries;
        int lateDeliveries;
        int orders;
        int lines;
        double orderCosts;
        double leastOrderValue = Double.POSITIVE_INFINITY;

        double fillRate() {
            return served / demand;
        }
    }

    static final int WARM_UP_DAYS = 70;

    private final List<Item> items;
    private final String common;
    private final int leadDays;
    private final boolean waiting;
    private final List<Values> fields;
    private final double[] net;
    private final boolean[] ranOut;
    private final List<TreeMap<Integer, Double>> open = new ArrayList<>();
    private final Well19937c random = new Well19937c(7);

    OrderSimulation(List<Item> items, String common, int leadDays, boolean waiting) {
        this.items = items;
        this.common = common + " lead_time_days=" + leadDays + " backorder_rate=" + (waiting ? 1 : 0);
        this.leadDays = leadDays;
        this.waiting = waiting;
        this.fields = items.stream()
                .map(item -> Items.of(String.format(
                        Locale.ROOT,
                        "demand_model=negative-binomial demand_mean=%s demand_sd=%s unit_cost=%s %s",
                        item.weeklyMean,
                        Math.sqrt(item.dispersion * item.weeklyMean),
                        item.price,
                        item.fields)))
                .toList();
        this.net = items.stream()
                .mapToDouble(item -> Math.rint(item.weeklyMean * (leadDays + 28 * random.nextDouble()) / 7))
                .toArray();
        this.ranOut = new boolean[items.size()];
        items.forEach(item -> open.add(new TreeMap<>()));
    }

    Totals run(int days, int reviewDays) {
        Totals totals = new Totals();
        for (int day = -WARM_UP_DAYS; day < days; day++) {
            Totals counted = day < 0 ? new Totals() : totals;
            if (day % reviewDays == 0) {
                order(day, reviewDays, counted);
            }
            for (int i = 0; i < items.size(); i++) {
                sell(i, day, counted);
            }
        }
        return totals;
    }

    private void order(int day, int reviewDays, Totals totals) {
        Shop shop = new Shop(common + " review_days=" + reviewDays);
        for (int i = 0; i < items.size(); i++) {
            String code = Integer.toString(i);
            shop.item(code, fields.get(i).with(Fields.ON_HAND, net[i]));
            open.get(i).forEach((due, quantity) -> shop.due(code, quantity, due - day));
        }
        for (PurchaseOrder order : shop.order().purchaseOrders()) {
            totals.orders++;
            totals.orderCosts += order.orderCost();
            totals.leastOrderValue = Math.min(totals.leastOrderValue, order.value());
            for (OrderLine line : order.lines()) {
                totals.lines++;
                open.get(Integer.parseInt(line.key().item())).put(day + leadDays, line.quantity());
            }
        }
    }

    private void sell(int i, int day, Totals totals) {
        Double delivered = open.get(i).remove(day);
        if (delivered != null) {
            totals.deliveries++;
            totals.lateDeliveries += ranOut[i] ? 1 : 0;
            net[i] += delivered;
            ranOut[i] = net[i] < 0;
        }
        Item item = items.get(i);
        double extra = item.dispersion - 1;
        double rate = extra == 0
                ? item.weeklyMean / 7
                : new GammaDistribution(random, item.weeklyMean / 7 / extra, extra).sample();
        double demand = rate < 1e-9 ? 0 : new PoissonDistribution(random, rate, 1e-12, 10_000).sample();
        double served = Math.min(demand, Math.max(0, net[i]));
        ranOut[i] |= served < demand;
        net[i] -= waiting ? demand : served;
        totals.demand += demand;
        totals.served += served;
        totals.valueDays += Math.max(0, net[i]) * item.price;
    }
}
