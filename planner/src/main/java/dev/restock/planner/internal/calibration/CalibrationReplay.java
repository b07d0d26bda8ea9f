package dev.restock.planner.internal.calibration;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.PlanningDemand;
import dev.restock.planner.internal.operational.OperationalMethod;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ServiceTargets;
import dev.restock.planner.internal.replay.InventoryReplay;
import dev.restock.planner.internal.replay.ReorderRule;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item as calibration replays it: re-planned at intervals through its known history, each time from the periods
 * before. Lead time and review are rounded to whole periods, the finest that the history can judge.
 */
public final class CalibrationReplay {
    /** Where in its lot the position starts. Several starts average out the luck of when orders fall. */
    private static final double[] PHASES = {0.17, 0.5, 0.83};

    private static final int LEAST_KNOWN = 2;

    /**
     * Units or order cycles, each weighted by how recent it is and by how many items this one stands for.
     *
     * @param demand that came
     * @param unmet of that
     * @param forecast demand that was expected
     * @param expectedUnmet of that
     */
    record Tally(double demand, double unmet, double forecast, double expectedUnmet) {
        static final Tally NONE = new Tally(0, 0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(
                    demand + other.demand,
                    unmet + other.unmet,
                    forecast + other.forecast,
                    expectedUnmet + other.expectedUnmet);
        }
    }

    private final ForecastedItem subject;
    private final double weight;
    private final ItemParameters parameters;
    private final double lot;
    private final double days;
    private final int[] origins;
    private final List<@Nullable PlanningDemand> forecasts = new ArrayList<>();

    /**
     * Takes lot and lead time from the item's unadjusted policy, and its service too where no fill rate decides it.
     *
     * @param byUnits whether to count units short, or else cycles that run out
     */
    public CalibrationReplay(ForecastedItem subject, Policy policy, double weight, int[] origins, boolean byUnits) {
        ItemParameters own = subject.parameters();
        double period = own.period().days();
        double review = Math.max(1, Math.rint(own.periods(own.supply().reviewDays())));
        this.subject = subject;
        this.weight = weight;
        this.origins = origins.clone();
        this.days = period
                * Math.max(
                        0,
                        Math.rint(
                                own.periods(policy.leadTimeDays() + own.supply().reviewDays()) - review));
        double good = policy.orderQuantity() * own.goodShare();
        this.lot = subject.wholeUnits() ? Math.max(1, Math.rint(good)) : good;
        // Beyond these ends a history holds too few shortages, or too many, to judge a spread by.
        double fillRate = Math.max(
                0.8,
                Math.min(0.99, own.targets().limitsShortage() ? own.targets().fillRate() : policy.expectedFillRate()));
        ServiceTargets aim = byUnits
                ? new ServiceTargets(1, fillRate)
                : new ServiceTargets(Math.max(0.02, Math.min(0.3, policy.expectedStockoutProbability())), 0);
        this.parameters = own.plain(lot, days, review * period, aim);
        for (int origin : origins) {
            PlanningDemand forecast = subject.forecastAt(origin);
            forecasts.add(forecast == null || forecast.knownPeriods() < LEAST_KNOWN ? null : forecast);
        }
    }

    /** Returns null if the demand model gave figures that are not finite. */
    @Nullable
    Tally replay(double factor, double[] recency) {
        ItemHistory history = subject.history();
        List<InventoryReplay> shelves = new ArrayList<>();
        Tally tally = Tally.NONE;
        for (int step = 0; step < origins.length; step++) {
            PlanningDemand forecast = forecasts.get(step);
            if (forecast == null) {
                continue;
            }
            OperationalMethod.Aim aim = OperationalMethod.aim(subject.item(parameters, forecast, factor));
            if (!Double.isFinite(aim.reorderPoint() + aim.shortShare())) {
                return null;
            }
            ReorderRule stocked = new ReorderRule(aim.reorderPoint(), lot, days, 1);
            ReorderRule rule = forecast.dormant() ? stocked.toOrderOnly() : stocked;
            for (int i = shelves.size(); i < PHASES.length; i++) {
                shelves.add(new InventoryReplay(parameters, rule, PHASES[i], 0, subject.wholeUnits()));
            }
            for (int t = origins[step]; t < (step + 1 < origins.length ? origins[step + 1] : history.length()); t++) {
                for (InventoryReplay shelf : shelves) {
                    tally = tally.plus(count(
                            shelf.pass(history, t, rule), history.isKnown(t) ? weight * recency[t] : 0, forecast, aim));
                }
            }
        }
        return tally;
    }

    private Tally count(
            InventoryReplay.Outcome outcome, double share, PlanningDemand forecast, OperationalMethod.Aim aim) {
        boolean byUnits = parameters.targets().limitsShortage();
        double expected = share * (byUnits ? forecast.mean() : outcome.deliveries());
        return byUnits
                ? new Tally(
                        share * outcome.demand(),
                        share * (outcome.demand() - outcome.served()),
                        expected,
                        expected * aim.shortShare())
                : new Tally(expected, share * outcome.lateDeliveries(), expected, expected * aim.shortShare());
    }
}
