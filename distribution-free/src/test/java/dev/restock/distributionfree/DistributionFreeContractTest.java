package dev.restock.distributionfree;

import dev.restock.api.Values;
import dev.restock.api.contract.DemandModelContract;
import java.util.List;

class DistributionFreeContractTest extends DemandModelContract {
    DistributionFreeContractTest() {
        super(new DistributionFreeModel());
    }

    @Override
    protected List<Values> examples() {
        return List.of(
                fields("demand_mean=100", "demand_sd=20", "mixture_weight=0"),
                fields("demand_mean=11", "demand_sd=3", "mixture_weight=0.2", "mixture_separation=4"),
                fields("demand_mean=40", "demand_sd=2", "mixture_weight=0.5", "mixture_separation=-6"));
    }
}
