package dev.restock.planner.internal.ordering.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.StockedItems;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.StockState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from enumerating every path of a Poisson demand of 1 a day, unless a test says otherwise. */
class ProjectionTest {
    private static final int ARRIVAL = 14;
    private static final int END = 21;
    private static final DemandAhead POISSON = demand("demand_model=poisson demand_mean=7 demand_sd=" + Math.sqrt(7));

    private static DemandAhead demand(String fields) {
        return StockedItems.of("lead_time_days=14 " + fields).demand();
    }

    /** Returns the chance of each net stock after some days. */
    private static Map<Double, Double> after(Map<Double, Double> stock, double days, double waiting) {
        if (days == 0) {
            return stock;
        }
        Map<Double, Double> next = new HashMap<>();
        stock.forEach((level, chance) -> {
            double both = chance * Math.exp(-days);
            for (int units = 0; units < 50; both *= days / ++units) {
                double sold = Math.min(units, Math.max(0, level));
                next.merge(level - sold - waiting * (units - sold), both, Double::sum);
            }
        });
        return next;
    }

    private static Map<Double, Double> plus(Map<Double, Double> stock, double units) {
        return stock.entrySet().stream().collect(Collectors.toMap(one -> one.getKey() + units, Map.Entry::getValue));
    }

    private static double mean(Map<Double, Double> stock, DoubleUnaryOperator of) {
        return stock.entrySet().stream()
                .mapToDouble(one -> one.getValue() * of.applyAsDouble(one.getKey()))
                .sum();
    }

    /** Open orders are day:units. Waiting customers are carried at their mean, so only the mean stock is then exact. */
    @ParameterizedTest
    @CsvSource({
        "12, 0, 30:9, 0.003",
        "3, 0, 6:5 14:4, 0.003",
        "6, 0, 6:9, 0.003",
        "20, 0, 2:1 12:1, 0.003",
        "-4, 0, 3:2 9:9, 0.003",
        "3, 1, 6:9 16:2 16:3 19:8 21:5, 0.003",
        "8, 0, 15:1 20:9, 0.003",
        "0, 0, 2:1 2:2 4:1 4:3 6:2 6:1 8:1 8:2 10:3 10:1 13:2, 0.003",
        "3, 0.5, 10:2, 0.4"
    })
    void theStockAroundAnArrivalIsThatOfAllPaths(double onHand, double waiting, String open, double tolerance) {
        List<Batch> due = Arrays.stream(open.split(" ", -1))
                .map(order -> order.split(":", -1))
                .map(order -> new Batch(Double.parseDouble(order[0]), Double.parseDouble(order[1])))
                .toList();
        Coverage coverage = Projection.allWaiting(new Projection.Scenario(
                        POISSON, StockState.of(0, onHand, due), waiting, ARRIVAL, END, ARRIVAL, 0, false))
                .toLastDelivery()
                .toArrival()
                .coverage();

        Map<Double, Double> stock = Map.of(onHand, 1.0);
        double day = 0;
        for (Batch order : due.stream().filter(one -> one.arrival() <= ARRIVAL).toList()) {
            stock = plus(after(stock, order.arrival() - day, waiting), order.units());
            day = order.arrival();
        }
        stock = after(stock, ARRIVAL - day, waiting);
        double mean = mean(stock, level -> level);
        assertThat(-coverage.atArrival().mean()).isCloseTo(mean, within(0.003));
        assertThat(coverage.standardDeviation())
                .isCloseTo(
                        Math.sqrt(mean(stock, level -> Math.pow(level - mean, 2)) + END - ARRIVAL), within(tolerance));

        // From the arrival on, 3 more units are there and all demand counts against the stock.
        stock = plus(stock, 3);
        double shortage = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int today = ARRIVAL + 1; today <= END; today++) {
            shortage -= mean(stock, level -> Math.max(0, -level));
            stock = after(stock, 1, 1);
            shortage += mean(stock, level -> Math.max(0, -level));
            lowest = Math.min(lowest, mean(stock, level -> level));
            for (Batch order : due) {
                stock = order.arrival() == today ? plus(stock, order.units()) : stock;
            }
        }
        assertThat(coverage.shortage(3)).isCloseTo(shortage, within(tolerance));
        assertThat(coverage.meanNeed()).isCloseTo(3 - lowest, within(0.003));
    }

    @Test
    void anUncertainLeadTimeIsLognormal() {
        Shortfall atArrival = Projection.allWaiting(
                        new Projection.Scenario(POISSON, StockState.of(0, 0, List.of()), 1, 100, 107, 100, 0.3, false))
                .at(100);

        assertThat(atArrival.mean()).isCloseTo(100, within(0.01));
        assertThat(atArrival.standardDeviation()).isCloseTo(Math.sqrt(100 + 30 * 30), within(0.05));
        // E[(D - x)+] integrates to E[D²] / 2 and, times x, to E[D³] / 6. A lognormal time has E[T³] = μ³ (1 + cv²)³.
        double third = 6
                * IntStream.range(0, 400)
                        .mapToDouble(units -> units * atArrival.missing(units))
                        .sum();
        assertThat(third).isCloseTo(1e6 * Math.pow(1.09, 3) + 3e4 * 1.09, withinPercentage(0.2));
    }

    /** Over all levels, the loss function integrates to half the second moment. */
    @Test
    void aTailBeyondTheLossTableCounts() {
        LeadTimeDemand lumpy =
                demand("demand_model=gamma demand_mean=0.5 demand_sd=5").between(0, 7);

        assertThat(LossTable.of(lumpy, false).integral(0, 1500)).isCloseTo((25 + 0.25) / 2, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"-5, 0, 105, 10", "50, 5, 100, 15", "40, 5, 100, 4", "9000, 5, 100, Infinity"})
    void stockRunsOutAtItsFirstGap(double onHand, double day, double units, double runsOut) {
        assertThat(demand("demand_mean=70 demand_sd=0")
                        .runsOut(StockState.of(0, onHand, List.of(new Batch(day, units)))))
                .isCloseTo(runsOut, within(0.01));
    }
}
