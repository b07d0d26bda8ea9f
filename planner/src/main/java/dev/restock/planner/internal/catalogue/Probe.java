package dev.restock.planner.internal.catalogue;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.forecast.Forecast;
import dev.restock.planner.internal.item.Terms;
import dev.restock.planner.internal.operational.OperationalMethod;
import dev.restock.planner.internal.replay.Rule;
import dev.restock.planner.internal.replay.Shelf;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item as calibration replays it: re-planned at intervals through its known history, each time from the periods
 * before. Lead time and review are rounded to whole periods, the finest that the history can judge.
 */
final class Probe {
    private static final double[] PHASES = {0.17, 0.5, 0.83};
    private static final int LEAST_KNOWN = 2;

    /** Units and units short, each weighted by how recent it is and how many items this one stands for. */
    static final class Tally {
        double demand;
        double unmet;
        double allowed;
        double forecast;
        double promisedShort;
        double askedShort;
        double unmetSquares;

        void add(Tally other) {
            demand += other.demand;
            unmet += other.unmet;
            allowed += other.allowed;
            forecast += other.forecast;
            promisedShort += other.promisedShort;
            askedShort += other.askedShort;
            unmetSquares += other.unmetSquares;
        }
    }

    private final Subject subject;
    private final double weight;
    private final Terms terms;
    private final boolean eased;
    private final double lot;
    private final double days;
    private final int[] origins;
    private final List<@Nullable Forecast> forecasts = new ArrayList<>();

    /** Takes lot and lead time from the item's unadjusted policy, and its service where no fill rate is the target. */
    Probe(Subject subject, Policy policy, double weight, int[] origins) {
        Terms own = subject.terms();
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
        this.lot = subject.track().wholeUnits() ? Math.max(1, Math.rint(good)) : good;
        this.eased = own.targets().limitsShortage()
                && !own.targets().limitsStockouts()
                && !own.waiting().costsMoney();
        double fillRate = eased ? own.targets().fillRate() : Math.max(0.8, Math.min(0.99, policy.expectedFillRate()));
        this.terms = own.plain(lot, days, review * period, fillRate);
        for (int origin : origins) {
            Forecast forecast = subject.track().at(origin);
            forecasts.add(forecast == null || forecast.knownPeriods() < LEAST_KNOWN ? null : forecast);
        }
    }

    Tally replay(Adjustment adjustment, double[] recency) {
        Tally tally = new Tally();
        ItemHistory history = subject.history();
        boolean whole = subject.track().wholeUnits();
        Terms aimed = eased ? terms.with(adjustment.applyTo(terms.targets(), whole)) : terms;
        List<Shelf> shelves = new ArrayList<>();
        for (int step = 0; step < origins.length; step++) {
            Forecast forecast = forecasts.get(step);
            if (forecast == null) {
                continue;
            }
            OperationalMethod.Aim aim = OperationalMethod.aim(subject.item(aimed, forecast, adjustment.spread()));
            Rule rule = new Rule(forecast.dormant() ? -1 : aim.reorderPoint(), lot, days, 1);
            for (int i = shelves.size(); i < PHASES.length; i++) {
                shelves.add(new Shelf(terms, rule, PHASES[i], 0, whole));
            }
            for (int t = origins[step]; t < (step + 1 < origins.length ? origins[step + 1] : history.length()); t++) {
                double share = weight * recency[t] / PHASES.length;
                for (Shelf shelf : shelves) {
                    Shelf.Outcome outcome = shelf.pass(history, t, rule);
                    tally.demand += share * outcome.demand();
                    tally.unmet += share * (outcome.demand() - outcome.served());
                }
                double expected = history.isKnown(t) ? weight * recency[t] * forecast.mean() : 0;
                tally.forecast += expected;
                tally.promisedShort += expected * aim.shortShare();
                tally.askedShort += expected * (eased ? 1 - terms.targets().fillRate() : aim.shortShare());
            }
        }
        tally.unmetSquares = tally.unmet * tally.unmet;
        tally.allowed = tally.forecast * tally.forecast;
        return tally;
    }
}
