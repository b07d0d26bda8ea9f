package dev.restock.planner.internal.simulation;

import dev.restock.api.Demand;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.result.Policy;
import java.util.random.RandomGenerator;

/** Drives a warehouse: decides when the stock is looked at and when each order is due. Time is in periods. */
final class Clock {
    private static final double LOOKS_PER_LEAD_TIME = 32;
    private static final double LEAST_LOOKS_PER_CYCLE = 8;
    private static final double MOST_LOOKS_PER_CYCLE = 2048;

    /** Demand that can go negative wavers across the reorder point, so near it the looks come this much faster. */
    private static final double CLOSE_WATCH = 256;

    private static final int MOST_EVENTS_PER_RUN = 20_000_000;

    private final Warehouse warehouse;
    private final Demand demand;
    private final RandomGenerator random;
    private final double lead;
    private final double review;
    private final double gap;
    private final boolean wavers;
    private final double logSpread;
    private final double persistence;

    private double now;
    private double lastLook;
    private double nextLook;
    private long looks;
    private double delay;

    Clock(InventoryProblem item, Policy policy, double cycle, RandomGenerator random) {
        ItemParameters parameters = item.parameters();
        this.warehouse =
                new Warehouse(item.demand(), policy, parameters.supply().defectRate(), random);
        this.demand = item.demand();
        this.random = random;
        this.lead = parameters.periods(policy.leadTimeDays());
        this.review = parameters.periods(parameters.supply().reviewDays());
        this.gap = review > 0
                ? review
                : Math.max(
                        cycle / MOST_LOOKS_PER_CYCLE,
                        Math.min(lead / LOOKS_PER_LEAD_TIME, cycle / LEAST_LOOKS_PER_CYCLE));
        this.wavers = demand.over(gap).exceedance(-Double.MIN_NORMAL) < 1 - 1e-6;
        double variation = parameters.supply().leadTimeVariation();
        this.logSpread = Math.sqrt(Math.log1p(variation * variation));
        // A supplier's delays persist from order to order, enough that overtaking would be rare.
        double room = Math.max(cycle, review) / (3 * variation * lead);
        this.persistence = room < Math.sqrt(2) ? 1 - room * room / 2 : 0;
        this.delay = random.nextGaussian();
    }

    /** Returns the usual time between looks. */
    double gap() {
        return gap;
    }

    Ledger run(double periods) {
        Ledger ledger = new Ledger();
        double sameMoment = 1e-6 * gap;
        for (int event = 0; event < MOST_EVENTS_PER_RUN && ledger.periods < periods; event++) {
            double next = Math.min(nextLook, warehouse.nextDelivery());
            if (next - now > sameMoment) {
                warehouse.sell(next - now, review == 0, ledger);
                now = next;
            }
            if (warehouse.nextDelivery() - now <= sameMoment) {
                warehouse.receive(ledger);
            } else {
                look(ledger);
            }
        }
        return ledger;
    }

    private void look(Ledger ledger) {
        if (warehouse.headroom() <= 0) {
            // Under continuous review the position fell at some moment since the last look: on average, halfway.
            double placed = review > 0 ? now : (lastLook + now) / 2;
            warehouse.order(Math.max(now, placed + drawLeadTime()), ledger);
        }
        lastLook = now;
        nextLook = review > 0 ? ++looks * review : now + nextGap();
    }

    private double nextGap() {
        double jittered = gap * random.nextDouble(0.5, 1.5);
        if (!wavers) {
            return jittered;
        }
        double safe = warehouse.headroom() / (4 * demand.standardDeviation());
        return Math.max(
                gap / CLOSE_WATCH,
                Math.min(jittered, Math.min(safe * safe, warehouse.headroom() / (2 * demand.mean()))));
    }

    private double drawLeadTime() {
        if (logSpread == 0) {
            return lead;
        }
        delay = persistence * delay + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
        return lead * Math.exp(logSpread * delay - logSpread * logSpread / 2);
    }
}
