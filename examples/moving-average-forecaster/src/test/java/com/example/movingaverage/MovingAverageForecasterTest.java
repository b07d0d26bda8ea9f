package com.example.movingaverage;

import dev.restock.api.contract.ForecasterContract;

class MovingAverageForecasterTest extends ForecasterContract {
    MovingAverageForecasterTest() {
        super(new MovingAverageForecaster());
    }
}
