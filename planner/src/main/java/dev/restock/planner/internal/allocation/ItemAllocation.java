package dev.restock.planner.internal.allocation;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.PolicyChoice;
import dev.restock.planner.internal.frontier.ServiceFloors;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.message.Phrases;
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
    private static final String DEFAULT_FLOOR_TEXT = Phrases.givenPercent(ServiceFloors.DEFAULT_FLOOR) + " as a floor";

    @Override
    public StandingRule ruleOf(InventoryProblem own, ItemNotes notes) {
        StandingRule rule = option.choice().ruleOf(own);
        noteTarget(rule.problem().parameters(), notes);
        if (!priced) {
            notes.note(AllocationMessage.NO_PRICE.with());
        }
        if (lessServed) {
            notes.note(AllocationMessage.LESS_SERVICE.with());
        }
        return rule;
    }

    /** Says what stood in for a {@code fill_rate} that is unset, or why the item's service was not traded. */
    private void noteTarget(ItemParameters parameters, ItemNotes notes) {
        PolicyChoice choice = option.choice();
        if (parameters.method() == Method.PUBLISHED) {
            if (priced && choice instanceof PolicyChoice.Own) {
                notes.note(AllocationMessage.PUBLISHED.with());
            }
        } else if (choice instanceof PolicyChoice.ForFillRate given) {
            notes.assumedInstead(Fields.FILL_RATE, parameters.values(), Phrases.givenPercent(given.fillRate()));
        } else if (!(choice instanceof PolicyChoice.Own)) {
            notes.assumedInstead(Fields.FILL_RATE, parameters.values(), DEFAULT_FLOOR_TEXT);
        }
    }
}
