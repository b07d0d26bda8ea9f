package dev.restock.families;

import dev.restock.api.contract.DemandModelContract;

class PoissonContractTest extends DemandModelContract {
    PoissonContractTest() {
        super(new PoissonModel());
    }
}
