package dev.restock.crashing;

import dev.restock.api.Values;
import dev.restock.api.contract.CrashingCostContract;
import java.util.List;

class PowerCrashingContractTest extends CrashingCostContract {
    PowerCrashingContractTest() {
        super(new PowerCrashing());
    }

    @Override
    protected List<Values> examples() {
        return List.of(
                fields("lead_time_days=56", "min_lead_time_days=7", "crashing_scale=30"),
                fields("lead_time_days=20", "min_lead_time_days=0.5", "crashing_scale=4", "crashing_exponent=0.3"));
    }
}
