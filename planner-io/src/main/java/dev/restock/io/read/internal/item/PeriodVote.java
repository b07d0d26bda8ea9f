package dev.restock.io.read.internal.item;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import java.io.Serializable;
import java.util.function.UnaryOperator;

/**
 * What items' fields say on whether daily sales should stay days. The votes of two sets of items add up.
 *
 * @param majority the items whose lead time is under a week, less the others
 * @param demandIsGiven whether any has its demand as a field
 */
public record PeriodVote(long majority, boolean demandIsGiven) implements Serializable {
    /**
     * Counts the rows of an item table.
     *
     * @param complete adds the fields that a row does not have, or throws {@link InputException}
     */
    public static PeriodVote of(Iterable<Values> rows, UnaryOperator<Values> complete) {
        double week = Period.WEEK.days();
        long majority = 0;
        for (Values row : rows) {
            Values values;
            try {
                values = complete.apply(row);
            } catch (InputException reportedWithItsItems) {
                continue;
            }
            if (values.isSet(Fields.DEMAND_MEAN) || values.isSet(Fields.DEMAND_SD)) {
                return new PeriodVote(0, true);
            }
            majority += values.getOr(Fields.LEAD_TIME_DAYS, week) < week ? 1 : -1;
        }
        return new PeriodVote(majority, false);
    }

    public PeriodVote plus(PeriodVote other) {
        return new PeriodVote(majority + other.majority, demandIsGiven || other.demandIsGiven);
    }

    /**
     * Returns whether most lead times are under a week, so that the busy weekdays decide the reorder point. Where demand
     * is given as a field, the period keeps its usual length, since that figure is a demand a period.
     */
    public boolean needsDays() {
        return majority > 0 && !demandIsGiven;
    }
}
