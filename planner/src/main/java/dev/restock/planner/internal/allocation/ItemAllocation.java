package dev.restock.planner.internal.allocation;

import dev.restock.api.Numbers;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.internal.frontier.Floors;
import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.PolicyChoice;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.solve.RuleSource;
import dev.restock.planner.internal.solve.StandingRule;
import java.io.Serializable;

/**
 * One item's part in an allocation.
 *
 * @param lessServed whether it gives up service for the other items
 */
public record ItemAllocation(Frontier.Option option, boolean lessServed, boolean priced)
        implements RuleSource, Serializable {
    private static final String DEFAULT_FLOOR = percent(Floors.DEFAULT_FILL_RATE) + " as a floor";

    @Override
    public StandingRule ruleOf(InventoryProblem own, ItemNotes notes) {
        StandingRule rule = option.choice().ruleOf(own);
        ItemParameters parameters = rule.problem().parameters();
        if (option.choice() instanceof PolicyChoice.ForFillRate) {
            notes.assumedInstead(
                    Fields.FILL_RATE,
                    parameters.values(),
                    percent(parameters.targets().fillRate()));
        } else if (!(option.choice() instanceof PolicyChoice.Own) && parameters.method() != Method.PUBLISHED) {
            notes.assumedInstead(Fields.FILL_RATE, parameters.values(), DEFAULT_FLOOR);
        } else if (parameters.method() == Method.PUBLISHED && option.choice() instanceof PolicyChoice.Own && priced) {
            notes.note(AllocationMessage.PUBLISHED.with());
        }
        if (!priced) {
            notes.note(AllocationMessage.NO_PRICE.with());
        }
        if (lessServed) {
            notes.note(AllocationMessage.LESS_SERVICE.with());
        }
        return rule;
    }

    private static String percent(double share) {
        return Numbers.show(100 * share) + "%";
    }
}
