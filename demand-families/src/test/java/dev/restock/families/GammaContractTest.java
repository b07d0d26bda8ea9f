package dev.restock.families;

import dev.restock.api.contract.DemandModelContract;

class GammaContractTest extends DemandModelContract {
    GammaContractTest() {
        super(new GammaModel());
    }
}
