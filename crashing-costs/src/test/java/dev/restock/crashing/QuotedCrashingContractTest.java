package dev.restock.crashing;

import dev.restock.api.Values;
import dev.restock.api.contract.CrashingCostContract;
import java.util.List;

class QuotedCrashingContractTest extends CrashingCostContract {
    QuotedCrashingContractTest() {
        super(new QuotedCrashing());
    }

    @Override
    protected List<Values> examples() {
        return List.of(fields("lead_time_quotes=21:120|56:0|7:400"), fields("lead_time_quotes=14:0"));
    }
}
