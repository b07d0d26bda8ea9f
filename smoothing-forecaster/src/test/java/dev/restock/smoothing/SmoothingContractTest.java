package dev.restock.smoothing;

import dev.restock.api.contract.ForecasterContract;

class SmoothingContractTest extends ForecasterContract {
    SmoothingContractTest() {
        super(new SmoothingForecaster());
    }
}
