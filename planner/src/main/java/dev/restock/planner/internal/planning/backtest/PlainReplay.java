package dev.restock.planner.internal.planning.backtest;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.LotSizeRules;
import dev.restock.planner.internal.model.stock.InventoryReplay;
import dev.restock.planner.internal.model.stock.PeriodOutcome;
import dev.restock.planner.internal.model.stock.ReorderRule;
import dev.restock.planner.internal.model.stock.SalesWithinPeriod;
import dev.restock.planner.internal.planning.backtest.TextbookRule.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;

/** One item under the plain rule, mean + z standard deviations, at Restock's lots and lead times. It can run for any z. */
final class PlainReplay {
    private record Step(Moments demand, ReorderRule own, boolean whole, int from, int to) {
        ReorderRule rule(double z) {
            double point = demand.mean() + z * demand.spread();
            return new ReorderRule(whole ? Math.rint(point) : point, own.lot(), own.leadTimeDays(), own.waitingShare());
        }
    }

    /** Units served from stock, and stock summed over the periods; either may be weighted. */
    record Outcome(double served, double stock) {
        static final Outcome NONE = new Outcome(0, 0);

        Outcome plus(Outcome other) {
            return new Outcome(served + other.served, stock + other.stock);
        }
    }

    private final ItemHistory history;
    private final ItemParameters parameters;
    private final SalesWithinPeriod sales;
    private final List<Step> steps = new ArrayList<>();

    PlainReplay(ItemHistory history, ItemParameters parameters, SalesWithinPeriod sales) {
        this.history = history;
        this.parameters = parameters;
        this.sales = sales;
    }

    /** Adds the periods of one plan, which was made from the sales {@code before} them. */
    void follow(ItemHistory before, ReorderRule own, int from, int to) {
        Moments demand = Moments.of(before.known(), parameters, own.leadTimeDays());
        steps.add(new Step(demand, own, before.sellsWholeUnits(), from, to));
    }

    /** Returns a lot and a lead time for an item that Restock has given none. */
    ReorderRule usualTerms(ItemHistory before) {
        LotSizeRules lots = parameters.lots();
        double cover = StatUtils.mean(before.known()) * parameters.periods(lots.coverDays());
        double lot = Objects.requireNonNullElse(lots.fixed(), Math.max(lots.least(), Math.ceil(cover)));
        return new ReorderRule(-1, lot, parameters.supply().normalDays(), 1);
    }

    Outcome run(double z) {
        InventoryReplay inventory = new InventoryReplay(parameters, steps.get(0).rule(z), 0.5, sales);
        double served = 0;
        double stock = 0;
        for (Step step : steps) {
            ReorderRule rule = step.rule(z);
            for (int t = step.from; t < step.to; t++) {
                PeriodOutcome outcome = inventory.pass(history, t, rule);
                served += outcome.served;
                stock += outcome.stock;
            }
        }
        return new Outcome(served, stock);
    }
}
