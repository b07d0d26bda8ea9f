package dev.restock.crashing;

import dev.restock.api.Values;
import dev.restock.api.contract.CrashingCostContract;
import java.util.List;

class PiecewiseLinearCrashingContractTest extends CrashingCostContract {
    PiecewiseLinearCrashingContractTest() {
        super(new PiecewiseLinearCrashing());
    }

    @Override
    protected List<Values> examples() {
        return List.of(
                fields("lead_time_components=16:9:5|20:6:0.4|20:6:1.2"),
                fields("lead_time_components=10:10:3|7:0:0:transit"));
    }
}
