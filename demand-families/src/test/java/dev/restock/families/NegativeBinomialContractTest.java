package dev.restock.families;

import dev.restock.api.contract.DemandModelContract;

class NegativeBinomialContractTest extends DemandModelContract {
    NegativeBinomialContractTest() {
        super(new NegativeBinomialModel());
    }
}
