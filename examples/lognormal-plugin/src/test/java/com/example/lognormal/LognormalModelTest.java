package com.example.lognormal;

import dev.restock.api.Values;
import dev.restock.api.contract.DemandModelContract;
import java.util.List;

class LognormalModelTest extends DemandModelContract {
    LognormalModelTest() {
        super(new LognormalModel());
    }

    @Override
    protected List<Values> examples() {
        return List.of(
                fields("demand_mean=100", "demand_sd=20"),
                fields("demand_mean=3", "demand_sd=2.5"),
                fields("demand_mean=100", "demand_sd=20", "steady_share=60%"));
    }
}
