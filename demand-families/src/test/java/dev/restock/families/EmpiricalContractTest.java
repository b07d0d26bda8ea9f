package dev.restock.families;

import dev.restock.api.Values;
import dev.restock.api.contract.DemandModelContract;
import java.util.List;

class EmpiricalContractTest extends DemandModelContract {
    EmpiricalContractTest() {
        super(new EmpiricalModel());
    }

    @Override
    protected List<Values> examples() {
        return List.of(
                fields("demand_values=0|3|12|0|5|1|0|7"),
                fields("demand_values=80.5|120.25|95|143|101.5|60"),
                fields("demand_values=0|3|12|0|5|1|0|7", "demand_mean=40", "demand_sd=35"));
    }

    /** Values are moved to a grid, whose step is up to a tenth of the spread over a day. */
    @Override
    protected double spreadTolerance() {
        return 0.1;
    }
}
