package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the orders with the exact solution of small weekly cases, by value iteration over every state. */
class OrderOptimalityTest {
    /**
     * An order is placed, the one that is due comes, a week's demand is served, and the stock that is left costs 1.
     *
     * @param successes of a negative binomial demand; 0 for Poisson
     * @param shortage the cost of a lost sale, or of a unit that waits for a week
     */
    private record Case(
            double mean, int successes, int leadWeeks, boolean waits, double shortage, double orderCost, int pack) {
        int mostOrdered() {
            return pack * (int) Math.ceil((3 * spread() + 2 * mean + 1.5 * Math.sqrt(2 * orderCost * mean)) / pack);
        }

        double spread() {
            return Math.sqrt(successes == 0 ? mean : mean + mean * mean / successes);
        }

        int lowest() {
            return waits ? -(int) (leadWeeks * mean + 6 * spread()) : 0;
        }

        int levels() {
            return (int) (leadWeeks * mean + 2 * spread()) + mostOrdered() - lowest() + 1;
        }

        /** With two weeks of lead time, the state holds the order that is due next week. */
        int pipelines() {
            return leadWeeks == 2 ? mostOrdered() / pack + 1 : 1;
        }

        double chance(int demand) {
            return successes == 0
                    ? new PoissonDistribution(null, mean, 1e-12, 1000).probability(demand)
                    : new PascalDistribution(null, successes, successes / (successes + mean)).probability(demand);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0, 1, false, 4, 0, 1",
        "5, 0, 2, false, 4, 0, 1",
        "5, 0, 2, false, 19, 0, 1",
        "5, 1, 2, false, 9, 0, 1",
        "3, 2, 2, false, 5, 0, 1",
        "0.5, 0, 2, false, 5, 0, 1",
        "0.6, 1, 2, false, 9, 0, 1",
        "4, 0, 0, false, 9, 0, 1",
        "4, 0, 1, false, 9, 3, 1",
        "4, 0, 2, false, 9, 10, 1",
        "4, 0, 1, false, 9, 40, 1",
        "2, 2, 2, false, 19, 25, 1",
        "4, 0, 2, false, 9, 0, 4",
        "2, 0, 1, false, 5, 0, 12",
        "4, 0, 2, false, 9, 10, 6",
        "4, 0, 2, true, 9, 0, 1",
        "4, 0, 1, true, 9, 10, 1",
        "10, 0, 0, true, 9, 64, 1",
        "3, 2, 2, true, 4, 20, 1",
        "4, 0, 1, true, 9, 0, 6",
        "4, 0, 2, true, 9, 15, 5"
    })
    void orderingEveryWeekCostsWithinOnePercentOfTheOptimum(
            double mean, int successes, int leadWeeks, boolean waits, double shortage, double orderCost, int pack) {
        Case small = new Case(mean, successes, leadWeeks, waits, shortage, orderCost, pack);
        double optimum = averageCost(small, null);
        double ours = averageCost(small, restocksOrders(small));
        assertThat(ours / optimum).isBetween(1 - 1e-6, 1.01);
    }

    /** The two optima that Zipkin's test bed of lost-sales systems is known by. */
    @Test
    void theProgrammeFindsKnownOptima() {
        assertThat(averageCost(new Case(5, 0, 1, false, 4, 0, 1), null)).isBetween(4.035, 4.045);
        assertThat(averageCost(new Case(5, 0, 2, false, 4, 0, 1), null)).isBetween(4.39, 4.405);
    }

    private static double[] restocksOrders(Case small) {
        Shop shop = new Shop(String.format(
                Locale.ROOT,
                "demand_mean=%s demand_sd=%s demand_model=%s lead_time_days=%d review_days=7 holding_cost=52 order_cost=%s pack_size=%d %s",
                small.mean,
                small.spread(),
                small.successes == 0 ? "poisson" : "negative-binomial",
                7 * small.leadWeeks,
                small.orderCost,
                small.pack,
                small.waits
                        ? "backorder_rate=1 backorder_cost_per_year=" + 52 * small.shortage
                        : "backorder_rate=0 lost_sale_cost=" + small.shortage));
        for (int state = 0; state < small.levels() * small.pipelines(); state++) {
            // What customers are owed is given as committed, since stock far below zero is doubted.
            int stock = small.lowest() + state / small.pipelines();
            shop.item(
                            "S" + state,
                            Values.builder()
                                    .set(Fields.ON_HAND, Math.max(0, stock))
                                    .set(Fields.COMMITTED, Math.max(0, -stock))
                                    .build())
                    .due("S" + state, state % small.pipelines() * small.pack, 7);
        }
        return shop.quantities();
    }

    /** Returns the cost a week of these orders, one for each state; or of the best ones, for null. */
    private static double averageCost(Case small, double[] orders) {
        double[] chances = IntStream.range(0, (int) (small.mean + 14 * small.spread()))
                .mapToDouble(small::chance)
                .toArray();
        double[] values = new double[small.levels() * small.pipelines()];
        double average = 0;
        for (int week = 0; week < 2000; week++) {
            double[] next = new double[values.length];
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int state = 0; state < values.length; state++) {
                double cost = Double.POSITIVE_INFINITY;
                for (int order = 0; order <= small.mostOrdered(); order += small.pack) {
                    if (orders == null || order == Math.min(orders[state], small.mostOrdered())) {
                        cost = Math.min(cost, costToGo(small, chances, values, state, order));
                    }
                }
                least = Math.min(least, cost - values[state]);
                most = Math.max(most, cost - values[state]);
                // Damping makes a chain with cycles converge.
                next[state] = 0.8 * cost + 0.2 * values[state];
            }
            values = next;
            average = (least + most) / 2;
            if (most - least < 1e-6 * average) {
                break;
            }
        }
        return average;
    }

    private static double costToGo(Case small, double[] chances, double[] values, int state, int order) {
        int lowest = small.lowest();
        int levels = small.levels();
        int pipelines = small.pipelines();
        int stock = lowest + state / pipelines + (small.leadWeeks == 0 ? order : 0);
        int comes = small.leadWeeks == 2 ? state % pipelines * small.pack : small.leadWeeks == 1 ? order : 0;
        int underWay = small.leadWeeks == 2 ? order / small.pack : 0;
        double cost = order > 0 ? small.orderCost : 0;
        double mass = 0;
        for (int demand = 0; demand < chances.length; demand++) {
            int left = stock - demand;
            int level = Math.max(0, Math.min(levels - 1, (small.waits ? left : Math.max(0, left)) + comes - lowest));
            double chance = demand == chances.length - 1 ? 1 - mass : chances[demand];
            cost += chance * ((left > 0 ? left : -left * small.shortage) + values[level * pipelines + underWay]);
            mass += chance;
        }
        return cost;
    }
}
