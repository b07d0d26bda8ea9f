package dev.restock.planner.internal.backtest;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.parameters.AnnualFlows;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.replay.InventoryReplay;
import dev.restock.planner.internal.replay.ReorderRule;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One strategy's stock and running totals for one item, through the held-out periods. */
final class StrategyReplay {
    private final Strategy strategy;
    private final ItemParameters parameters;
    private final InventoryReplay inventory;
    private final List<Double> netStock = new ArrayList<>();

    private ReorderRule rule;
    private double discount;
    private double promise;
    private int periods;
    private double demand;
    private double served;
    private double promised;
    private double stock;
    private double lots;
    private double spent;

    StrategyReplay(Strategy strategy, ItemParameters parameters, ReorderRule first, double lumpShare, boolean whole) {
        this.strategy = strategy;
        this.parameters = parameters;
        this.rule = first;
        this.inventory = new InventoryReplay(parameters, first, 0.5, lumpShare, whole);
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

    void pass(ItemHistory history, int period) {
        InventoryReplay.Outcome outcome = inventory.pass(history, period, rule);
        int perYear = parameters.period().perYear();
        AnnualFlows flows = new AnnualFlows(
                outcome.lots() * perYear,
                outcome.stock(),
                (outcome.demand() - outcome.served()) * perYear,
                rule.waitingShare(),
                discount,
                outcome.backlog());
        spent += parameters
                .cost(
                        parameters.lotRangeOf(rule.lot()),
                        rule.lot(),
                        parameters.supply().curve().costPerOrder(rule.leadTimeDays()),
                        outcome.demand() * perYear,
                        flows)
                .total();
        periods++;
        demand += outcome.demand();
        served += outcome.served();
        promised += promise * outcome.demand();
        stock += outcome.stock();
        lots += outcome.lots();
        if (strategy == Strategy.RESTOCK) {
            netStock.add(inventory.net());
        }
    }

    /** Returns stock less backorders after each held-out period; 0 for those before the item had a plan. */
    List<Double> netStock(int heldOut) {
        return Stream.concat(Collections.nCopies(heldOut - netStock.size(), 0.0).stream(), netStock.stream())
                .toList();
    }

    Replay replay() {
        boolean sold = demand > 0;
        return new Replay(
                strategy,
                demand,
                sold && strategy != Strategy.CURRENT ? promised / demand : null,
                sold ? served / demand : null,
                stock / periods,
                Math.round(lots),
                parameters.costs().priced() ? spent / periods : null);
    }

    /** Returns the sum of several items' replays; the cost only if every item has one. */
    static Replay total(Strategy strategy, List<Replay> replays) {
        double demand = sum(replays, Replay::demand);
        double promised =
                sum(replays, replay -> replay.demand() * Objects.requireNonNullElse(replay.promisedFillRate(), 0.0));
        double served =
                sum(replays, replay -> replay.demand() * Objects.requireNonNullElse(replay.deliveredFillRate(), 0.0));
        boolean priced = replays.stream().allMatch(replay -> replay.annualCost() != null);
        return new Replay(
                strategy,
                demand,
                demand > 0 && strategy != Strategy.CURRENT ? promised / demand : null,
                demand > 0 ? served / demand : null,
                sum(replays, Replay::averageStock),
                replays.stream().mapToLong(Replay::orders).sum(),
                priced ? sum(replays, replay -> requireNonNull(replay.annualCost())) : null);
    }

    private static double sum(List<Replay> replays, ToDoubleFunction<Replay> figure) {
        return replays.stream().mapToDouble(figure).sum();
    }
}
