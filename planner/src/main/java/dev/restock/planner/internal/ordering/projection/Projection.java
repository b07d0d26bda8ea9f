package dev.restock.planner.internal.ordering.projection;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.model.problem.MixtureDistribution;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.StockState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An item's stock around the arrival of one order. It is carried as a distribution up to some day, losing the demand
 * that does not wait. From that day on, all demand counts against it.
 */
public final class Projection {
    /** Open orders beyond this many are merged with their neighbours. */
    private static final int MOST_STRETCHES = 6;

    /** Stock this many standard deviations and bursts above a stretch's demand is taken to last through it. */
    private static final double AMPLE = 4;

    /** An order seldom comes more than this many standard deviations early. */
    private static final double EARLY = 1;

    /** Five-point Gauss-Hermite quadrature of a standard normal score. */
    private static final double[] SCORES = {-2.856970, -1.355626, 0, 1.355626, 2.856970};

    private static final double[] WEIGHTS = {0.011257, 0.222076, 0.533334, 0.222076, 0.011257};

    private final Scenario setting;
    private final StockDistribution stock;
    private final double from;
    private @Nullable Shortfall atEnd;

    /**
     * What is projected. Times are in days from today.
     *
     * @param waitingShare the share of unmet demand that waits
     * @param arrival when the order is on the shelf
     * @param end when the following one can be
     * @param leadTimeDays the order's lead time
     * @param leadTimeVariation its standard deviation over its mean
     * @param bound whether the demand model gives only worst-case bounds, which cannot be added up
     */
    public record Scenario(
            DemandAhead demand,
            StockState state,
            double waitingShare,
            double arrival,
            double end,
            double leadTimeDays,
            double leadTimeVariation,
            boolean bound) {
        /** Returns demand until a time that moves with the order's arrival. The lead time is lognormal. */
        private LeadTimeDemand withLeadTime(DoubleFunction<LeadTimeDemand> until, double time) {
            if (leadTimeVariation == 0) {
                return until.apply(time);
            }
            double logSpread = Math.sqrt(Math.log1p(leadTimeVariation * leadTimeVariation));
            List<MixtureDistribution.ShiftedDemand> parts = new ArrayList<>();
            for (int i = 0; i < SCORES.length; i++) {
                double delay = leadTimeDays * Math.expm1(logSpread * (SCORES[i] - logSpread / 2));
                parts.add(new MixtureDistribution.ShiftedDemand(WEIGHTS[i], until.apply(time + delay), 0));
            }
            return new MixtureDistribution(parts);
        }
    }

    private Projection(Scenario setting, StockDistribution stock, double from) {
        this.setting = setting;
        this.stock = stock;
        this.from = from;
    }

    /** Returns the cheap projection in which all demand waits. No other leaves less stock. */
    public static Projection allWaiting(Scenario setting) {
        return new Projection(
                setting, StockDistribution.certain(setting.state.positionBy(setting.arrival)), setting.state.day());
    }

    /** Turns {@link #allWaiting} into the projection up to the last open order that comes before this one. */
    public Projection toLastDelivery() {
        StockState state = setting.state;
        List<Batch> due = dueInTime(setting);
        if (setting.waitingShare == 1 || due.isEmpty()) {
            return this;
        }
        if (setting.bound) {
            return withExpectedLoss(setting, due.get(due.size() - 1).arrival());
        }
        DemandAhead demand = setting.demand;
        StockDistribution carried = StockDistribution.certain(state.net());
        double time = state.day();
        for (Batch delivery : due) {
            double mean = demand.mean(time, delivery.arrival());
            double variance = demand.variance(time, delivery.arrival());
            if (mean > 0 && carried.lowest() < mean + AMPLE * (Math.sqrt(variance) + variance / mean)) {
                carried = carried.after(
                        demand.leadingTo(setting.end, time, delivery.arrival()),
                        setting.waitingShare,
                        demand.wholeUnits());
                time = delivery.arrival();
            }
            carried = carried.plus(delivery.units());
        }
        return new Projection(setting, carried, time);
    }

    /** Merges each run of neighbouring deliveries at its mean day, and keeps the last as it is. */
    private static List<Batch> dueInTime(Scenario setting) {
        List<Batch> all = setting.state.onOrder();
        int count = 0;
        while (count < all.size() && all.get(count).arrival() <= setting.arrival) {
            count++;
        }
        if (count <= MOST_STRETCHES) {
            return all.subList(0, count);
        }
        List<Batch> merged = new ArrayList<>();
        for (int run = 0; run < MOST_STRETCHES - 1; run++) {
            List<Batch> part = all.subList(
                    run * (count - 1) / (MOST_STRETCHES - 1), (run + 1) * (count - 1) / (MOST_STRETCHES - 1));
            double units = part.stream().mapToDouble(Batch::units).sum();
            double unitDays = part.stream()
                    .mapToDouble(one -> one.arrival() * one.units())
                    .sum();
            merged.add(new Batch(unitDays / units, units));
        }
        merged.add(all.get(count - 1));
        return merged;
    }

    /** Under bounds, only the sales that expected demand itself would lose are left out. */
    private static Projection withExpectedLoss(Scenario setting, double until) {
        StockState state = setting.state;
        double position =
                setting.demand.stockAt(until, state, setting.waitingShare) + setting.demand.mean(state.day(), until);
        return new Projection(setting, StockDistribution.certain(position), state.day());
    }

    /** Carries {@link #toLastDelivery} on to the order's arrival. */
    public Projection toArrival() {
        if (setting.waitingShare == 1 || from >= setting.arrival) {
            return this;
        }
        if (setting.bound) {
            return withExpectedLoss(setting, setting.arrival);
        }
        // The order may come early, so sales are lost for certain only until then. The rest moves with its arrival.
        double early = setting.arrival - EARLY * setting.leadTimeDays * setting.leadTimeVariation;
        if (early <= from) {
            return this;
        }
        LeadTimeDemand before = setting.demand.leadingTo(setting.end, from, early);
        return new Projection(setting, stock.after(before, setting.waitingShare, setting.demand.wholeUnits()), early);
    }

    /** Returns the shortfall at a time from the order's arrival on, before any later open order. */
    public Shortfall at(double time) {
        if (time != setting.end) {
            return shortfallAt(time);
        }
        if (atEnd == null) {
            atEnd = shortfallAt(time);
        }
        return atEnd;
    }

    private Shortfall shortfallAt(double time) {
        DemandAhead demand = setting.demand;
        if (setting.leadTimeVariation == 0 && !stock.isCertain()) {
            return new Shortfall(stock, demand.tableBetween(from, time));
        }
        return new Shortfall(
                stock,
                stock.tableOf(setting.withLeadTime(until -> demand.between(from, until), time), demand.wholeUnits()));
    }

    /** Returns the time from the order's arrival until the following one's. */
    public Coverage coverage() {
        return coverageUntil(setting.end);
    }

    public Coverage coverageUntil(double end) {
        List<Coverage.DeliveryGap> parts = new ArrayList<>(1);
        Shortfall start = at(setting.arrival);
        double time = setting.arrival;
        double delivered = 0;
        for (Batch delivery : setting.state.onOrder()) {
            if (delivery.arrival() > setting.arrival && delivery.arrival() < end) {
                if (delivery.arrival() > time && parts.size() < MOST_STRETCHES) {
                    time = delivery.arrival();
                    Shortfall next = at(time);
                    parts.add(new Coverage.DeliveryGap(start, next, delivered));
                    start = next;
                }
                delivered += delivery.units();
            }
        }
        parts.add(new Coverage.DeliveryGap(start, at(end), delivered));
        return new Coverage(parts);
    }
}
