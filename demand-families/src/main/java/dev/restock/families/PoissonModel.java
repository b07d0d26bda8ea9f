package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.DemandModel;
import dev.restock.api.DemandParameters;

/** Single units that sell independently of each other. */
public final class PoissonModel implements DemandModel {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public String description() {
        return "Single units sold independently; the variance equals the mean.";
    }

    @Override
    public int parameterCount() {
        return 1;
    }

    @Override
    public Demand demand(DemandParameters parameters) {
        return new CountDemand(parameters.mean(), 0);
    }
}
