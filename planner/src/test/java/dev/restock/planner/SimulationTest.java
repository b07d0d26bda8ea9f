package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Simulation.Measure;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The steady-state formulas against the event simulation. With -Dgrid=full it prints the errors that the docs give. */
class SimulationTest {
    private static final boolean FULL = "full".equals(System.getProperty("grid"));

    private static final List<String> FAMILIES = List.of(
            "demand_model=poisson demand_mean=4",
            "demand_model=negative-binomial demand_mean=4 demand_sd=4",
            "demand_model=gamma demand_mean=40 demand_sd=30",
            "demand_model=normal-mixture demand_mean=40 demand_sd=18",
            "demand_model=normal-mixture demand_mean=40 demand_sd=6 mixture_weight=0.2 mixture_separation=4",
            "demand_model=empirical demand_mean=4 demand_values=0|0|1|2|2|3|4|6|9|13");

    private static final String COSTS =
            " method=operational order_cost=5 holding_cost=2 backorder_cost=0.5 backorder_cost_per_year=10 fill_rate=0.95 ";

    private static final String PART_PERIODS = "demand_model=empirical";

    /** The docs give this case of the full grid as a miss: two humps a week say little about three days. */
    private static final String KNOWN_MISS =
            FAMILIES.get(4) + COSTS + "lead_time_days=3 review_days=0 order_quantity=20.0 ";

    /** The full grid, or every fifth case of it, which still meets each family, lead time, lot and review period. */
    private static List<String> grid(String extra) {
        List<String> cases = new ArrayList<>();
        for (String family : FAMILIES) {
            double mean = Items.of(family).get(Fields.DEMAND_MEAN);
            for (int lead : new int[] {3, 14, 56}) {
                for (double weeks : new double[] {0.5, 2, 8}) {
                    for (int review : new int[] {0, 1, 7}) {
                        // Empirical demand says nothing about parts of a period, so those cases are measured apart.
                        boolean guessed = family.contains("empirical") && (review != 7 || lead % 7 != 0);
                        if (guessed == extra.equals(PART_PERIODS)) {
                            cases.add(family + COSTS + "lead_time_days=" + lead + " review_days=" + review
                                    + " order_quantity=" + weeks * mean + " " + extra);
                        }
                    }
                }
            }
        }
        return IntStream.range(0, cases.size())
                .filter(i -> FULL || i % (extra.isEmpty() ? 5 : 17) == 0)
                .mapToObj(cases::get)
                .toList();
    }

    private static Map<String, Measure> simulate(String item, int cycles) {
        return Items.RESTOCK.simulate(Items.of(item), 1, cycles).measures().stream()
                .collect(Collectors.toMap(Measure::name, measure -> measure));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0.5, 1",
        PART_PERIODS + ", 7, 4",
        "lead_time_sd_days=2, 1, 2",
        "defect_rate=0.15 inspection_cost=0.01, 2, 2",
        "backorder_rate=0.5 lost_sale_cost=0.5, 1.2, 3.5",
        "backorder_rate=0 lost_sale_cost=0.5, 1.5, 3.5",
        "backorder_rate=0 lost_sale_cost=0 fill_rate=0.8, 6.5, 12",
    })
    void predictsServiceAndCost(String extra, double fillPoints, double costPercent) {
        List<String> cases = grid(extra);
        List<Map<String, Measure>> runs = cases.parallelStream()
                .map(item -> simulate(item, FULL ? 200_000 : 60_000))
                .toList();
        if (FULL) {
            System.out.println("OUT " + extra);
            for (String name : List.of("fill_rate", "stockout_probability", "average_stock", "annual_cost")) {
                var errors =
                        runs.stream().mapToDouble(run -> error(run.get(name))).summaryStatistics();
                int worst = IntStream.range(0, runs.size())
                        .boxed()
                        .max(Comparator.comparingDouble(i -> error(runs.get(i).get(name))))
                        .get();
                System.out.printf(
                        Locale.ROOT,
                        "OUT %s: mean %.2f, worst %.2f at %s %s%n",
                        name,
                        errors.getAverage(),
                        errors.getMax(),
                        cases.get(worst).replace(COSTS, " "),
                        runs.get(worst).get(name));
            }
        }
        for (int i = 0; i < cases.size(); i++) {
            double slack = cases.get(i).equals(KNOWN_MISS) ? 1.3 : 1;
            assertThat(error(runs.get(i).get("fill_rate")))
                    .as("fill rate of %s", cases.get(i))
                    .isLessThan(slack * fillPoints);
            assertThat(error(runs.get(i).get("annual_cost")))
                    .as("cost of %s", cases.get(i))
                    .isLessThan(slack * costPercent);
        }
    }

    /** In points for a share, in percent for an amount. */
    private static double error(Measure measure) {
        boolean share = measure.name().equals("fill_rate") || measure.name().equals("stockout_probability");
        return 100 * Math.abs(measure.predicted() - measure.simulated()) / (share ? 1 : measure.simulated());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 80, 120, 160, 170})
    void pricesAReorderPointFarBelowLeadTimeDemandWhereSalesAreLost(int reorderPoint) {
        Map<String, Measure> run = simulate(
                "method=operational demand_model=poisson demand_mean=20 lead_time_days=60 order_cost=20 holding_cost=10 backorder_rate=0 lost_sale_cost=2 order_quantity=40 reorder_point="
                        + reorderPoint,
                2000);
        assertThat(error(run.get("fill_rate"))).isLessThan(5);
        assertThat(error(run.get("annual_cost"))).isLessThan(8);
    }

    @Test
    void agreesWithErlangsLossFormula() {
        // Four units of base stock against a load of 2: B(4, 2) = 2/21.
        Map<String, Measure> run = simulate(
                "method=operational demand_model=poisson demand_mean=1 lead_time_days=14 backorder_rate=0 order_quantity=1 reorder_point=3",
                50_000);
        assertThat(run.get("fill_rate").predicted()).isCloseTo(19.0 / 21, within(1e-6));
        assertThat(run.get("fill_rate").simulated()).isCloseTo(19.0 / 21, within(0.004));
        assertThat(run.get("average_stock").predicted()).isCloseTo(4 - 2 * 19.0 / 21, within(1e-6));
    }

    @Test
    void theIntervalCoversAKnownCostForMostSeeds() {
        Values item = Items.of(Items.reference("peer-cases.csv").get(3));
        long covered = IntStream.range(0, 40)
                .mapToObj(seed ->
                        Items.RESTOCK.simulate(item, seed, 1000).measures().get(3))
                .filter(cost -> Math.abs(cost.simulated() - 28.2413128) <= cost.margin())
                .count();
        assertThat(covered).isBetween(33L, 40L);
    }

    @Test
    void aSeedFixesTheRun() {
        Values item = Items.of(Items.PAPER + "defect_rate=0.15");
        assertThat(Items.RESTOCK.simulate(item, 7, 200))
                .isEqualTo(Items.RESTOCK.simulate(item, 7, 200))
                .isNotEqualTo(Items.RESTOCK.simulate(item, 8, 200));
    }

    @Test
    void boundsCannotBeSimulated() {
        Result result = Items.RESTOCK
                .simulate(Items.of(Items.PAPER + "demand_model=distribution-free"), 1, 200)
                .result();
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.notes().get(0)).contains("demand_model", "gives bounds");
    }
}
