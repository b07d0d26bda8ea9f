package dev.restock.planner.internal.planning.backtest;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.model.parameters.AnnualFlows;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.stock.PeriodOutcome;
import dev.restock.planner.internal.model.stock.ReorderRule;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** One strategy's stock and running totals for one item, through the held-out periods. */
final class StrategyReplay {
    private final Strategy strategy;
    private final ItemParameters parameters;

    private ReorderRule rule;
    private double discount;
    private double promise;
    private int periods;
    private final Sums sums = new Sums();

    StrategyReplay(Strategy strategy, ItemParameters parameters, ReorderRule first) {
        this.strategy = strategy;
        this.parameters = parameters;
        this.rule = first;
    }

    void follow(ReorderRule next, double nextDiscount, double promisedFillRate) {
        rule = next;
        discount = nextDiscount;
        promise = promisedFillRate;
    }

    /** The plan no longer stocks the item. Its last promise stands, so that what it then misses counts against it. */
    void stopStocking() {
        rule = rule.toOrderOnly();
    }

    ReorderRule rule() {
        return rule;
    }

    /** Adds a period, with what it cost beyond the rule's own costs. */
    void add(PeriodOutcome outcome, double furtherCost) {
        int perYear = parameters.period().perYear();
        AnnualFlows flows = new AnnualFlows(
                outcome.lots * perYear,
                outcome.stock,
                (outcome.demand - outcome.served) * perYear,
                rule.waitingShare(),
                discount,
                outcome.backlog);
        sums.spent += furtherCost * perYear
                + parameters
                        .cost(
                                parameters.lotRangeOf(rule.lot()),
                                rule.lot(),
                                parameters.supply().curve().costPerOrder(rule.leadTimeDays()),
                                outcome.demand * perYear,
                                flows)
                        .total();
        periods++;
        sums.demand += outcome.demand;
        sums.served += outcome.served;
        sums.promised += promise * outcome.demand;
        sums.stock += outcome.stock;
        sums.lots += outcome.lots;
        sums.spoiled += outcome.spoiled;
    }

    PlainReplay.Outcome outcome() {
        return new PlainReplay.Outcome(sums.served, sums.stock);
    }

    Replay replay() {
        sums.priced = parameters.costs().priced();
        return sums.replay(strategy, periods);
    }

    /** Returns each strategy's sum over the items, with their units weighted. It has a cost only if every item has one. */
    static List<Replay> totals(List<Backtest.Item> items, ToDoubleFunction<ItemKey> weights) {
        Map<Strategy, Sums> totals = new EnumMap<>(Strategy.class);
        for (Backtest.Item item : items) {
            for (Replay replay : item.replays()) {
                Sums sums = totals.computeIfAbsent(replay.strategy(), absent -> new Sums());
                double weight = weights.applyAsDouble(item.history().key());
                sums.demand += weight * replay.demand();
                sums.served += weight * replay.demand() * Objects.requireNonNullElse(replay.deliveredFillRate(), 0.0);
                sums.promised += weight * replay.demand() * Objects.requireNonNullElse(replay.promisedFillRate(), 0.0);
                sums.stock += weight * replay.averageStock();
                sums.lots += (double) replay.orders();
                sums.spent += Objects.requireNonNullElse(replay.annualCost(), 0.0);
                sums.spoiled += Objects.requireNonNullElse(replay.spoiled(), 0.0);
                sums.priced &= replay.annualCost() != null;
            }
        }
        return totals.entrySet().stream()
                .map(total -> total.getValue().replay(total.getKey(), 1))
                .toList();
    }

    private static final class Sums {
        double demand;
        double served;
        double promised;
        double stock;
        double lots;
        double spent;
        double spoiled;
        boolean priced = true;

        Replay replay(Strategy strategy, int periods) {
            return new Replay(
                    strategy,
                    demand,
                    demand > 0 && strategy != Strategy.CURRENT ? promised / demand : null,
                    demand > 0 ? served / demand : null,
                    stock / periods,
                    Math.round(lots),
                    priced ? spent / periods : null,
                    strategy == Strategy.ORDERS ? spoiled : null);
        }
    }
}
