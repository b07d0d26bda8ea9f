package dev.restock.planner.internal.model.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.LeadTimeCurve;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.Plugins;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.model.Solver;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.model.problem.Decision;
import dev.restock.planner.internal.model.problem.InventoryProblem;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.result.Policy;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GridPruningTest {
    private final InstalledPlugins installed = new InstalledPlugins(Plugins.load());
    private final SplittableRandom random = new SplittableRandom(1);

    /** Humps far apart give several local minima, and a small margin puts the discount at its cap. */
    @Test
    void itEndsWhereTryingEveryPointDoes() {
        for (int trial = 0; trial < 2000; trial++) {
            Values item = randomItem();
            InventoryProblem problem = new Solver(installed).read(item, new ItemNotes());
            Decision expected = everyPoint(problem, item.get(Fields.GRID_POINTS).intValue());

            Policy found = PublishedMethod.solve(problem);

            assertThat(found.reorderPoint()).as("%s", item).isEqualTo(expected.reorderPoint());
            assertThat(found.cost().total()).as("%s", item).isEqualTo(expected.total());
        }
    }

    private static Decision everyPoint(InventoryProblem problem, int steps) {
        ExpectedAnnualCost cost =
                new ExpectedAnnualCost(problem, problem.lotRanges().get(0));
        LeadTimeCurve curve = problem.parameters().supply().curve();
        var factors = problem.demand()
                .publishedSafetyFactors(1, problem.parameters().targets().stockoutProbability());
        Decision best = null;
        for (double days : curve.breakpoints()) {
            LeadTimeDemand demand = problem.overLeadTime(days);
            var leadTime = new LeadTimeCandidate(cost, days, curve.costPerOrder(days), demand, factors, false);
            for (int j = 0; j <= steps; j++) {
                double point = leadTime.leastReorderPoint() + leadTime.reorderPointRange() / steps * j;
                best = Decision.cheaper(best, leadTime.decisionAt(point, demand.expectedShortage(point)));
            }
        }
        return best;
    }

    private Values randomItem() {
        Map<String, Object> cells = new HashMap<>(Map.of(
                "method",
                "published",
                "demand_model",
                "distribution-free",
                "lead_time_components",
                "20:6:" + between(0.01, 10) + "|16:9:" + between(0.01, 100),
                "grid_points",
                (int) between(1, 1000),
                "stockout_probability",
                between(0.001, 0.9),
                "mixture_weight",
                random.nextDouble(),
                "mixture_separation",
                random.nextDouble(-20, 20),
                "defect_rate",
                random.nextDouble(0.5)));
        for (String field : "annual_demand demand_sd order_cost holding_cost lost_sale_cost".split(" ", -1)) {
            cells.put(field, between(0.1, 1000));
        }
        if (random.nextInt(4) == 0) {
            cells.putAll(Map.of("backorder_rate", random.nextDouble(), "backorder_cost", between(0.1, 1000)));
        } else {
            cells.put("max_backorder_rate", random.nextDouble());
            cells.put("backorder_decay", random.nextInt(10) == 0 ? "inf" : between(0.001, 100));
        }
        Values.Builder item = Values.builder();
        installed.fields().forEach(field -> item.parse(field, String.valueOf(cells.getOrDefault(field.name(), ""))));
        return item.build();
    }

    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
