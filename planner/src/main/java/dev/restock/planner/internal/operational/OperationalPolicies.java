package dev.restock.planner.internal.operational;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.parameters.LotRange;
import dev.restock.planner.internal.problem.Decision;
import dev.restock.planner.internal.problem.FixedLotPolicies;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.result.Policy;

/** The (R, s, nQ) policies at one lot and lead time. */
public final class OperationalPolicies implements FixedLotPolicies {
    private final InventoryProblem item;
    private final SteadyState state;
    private final LotRange lotRange;
    private final double lot;

    public OperationalPolicies(InventoryProblem item, double lot, double leadTimeDays) {
        this.item = item;
        this.state = new SteadyState(item, leadTimeDays);
        this.lotRange = item.parameters().lotRangeOf(lot);
        this.lot = lot;
    }

    @Override
    public LeadTimeDemand covered() {
        return state.protectionInterval();
    }

    @Override
    public double leastReorderPoint() {
        return new PolicySearch(item, state, lotRange).leastReorderPoint(lot);
    }

    @Override
    public Policy policy(double reorderPoint) {
        return state.policy(new Decision(lotRange, lot, reorderPoint, state.days(), 0));
    }

    @Override
    public Service service(double reorderPoint) {
        return state.service(lotRange, lot, reorderPoint);
    }
}
