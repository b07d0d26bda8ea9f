package dev.restock.io.catalogue;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A plan whose items also carry the reader's doubts, which the planner does not know of. */
record PlanWithWarnings(Plan plan, List<PlannedItem> items) implements Plan {
    static Plan of(Plan plan, Map<ItemKey, String> warnings) {
        return warnings.isEmpty()
                ? plan
                : new PlanWithWarnings(
                        plan,
                        plan.items().stream()
                                .map(item -> withWarning(item, warnings))
                                .toList());
    }

    private static PlannedItem withWarning(PlannedItem item, Map<ItemKey, String> warnings) {
        Result result = item.result();
        String warning = warnings.get(result.key());
        if (warning == null) {
            return item;
        }
        return new PlannedItem(
                new Result(
                        result.key(),
                        result.status(),
                        result.policy(),
                        result.demand(),
                        result.orderNow(),
                        result.best(),
                        Stream.concat(result.notes().stream(), Stream.of(warning))
                                .toList(),
                        result.defaults()),
                item.history(),
                item.unitCost(),
                item.abcClass(),
                item.pattern(),
                item.modelReason(),
                item.adjustment(),
                Stream.concat(item.attention().stream(), Stream.of(warning)).toList());
    }

    @Override
    public SalesHistory history() {
        return plan.history();
    }

    @Override
    public List<String> summary() {
        return plan.summary();
    }

    @Override
    public List<Policy> leadTimes(int index) {
        return plan.leadTimes(index);
    }

    @Override
    public List<Double> replayedStock(int index) {
        return plan.replayedStock(index);
    }

    @Override
    public List<ServicePoint> serviceCurve() {
        return plan.serviceCurve();
    }
}
