package dev.restock.em;

import dev.restock.api.contract.EstimatorContract;

class EmEstimatorContractTest extends EstimatorContract {
    EmEstimatorContractTest() {
        super(new EmEstimator());
    }
}
