package dev.restock.api;

import java.util.Arrays;

/** An estimator that ignores its sample, and sorts it. */
public record Guesser(String name, double mean) implements Estimator {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public String description() {
        return "Always the same fit.";
    }

    @Override
    public MixtureFit fit(double[] sample, Variances variances) {
        Arrays.sort(sample);
        return new MixtureFit(new MixtureFit.Parameters(0.5, mean, mean, 10, 20), null, -1.0, null, null, true, "");
    }
}
