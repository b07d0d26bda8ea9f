package dev.restock.planner.internal.forecast;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** What the catalogue says about the errors of an item whose own history is short. */
record Spreads(boolean pooled, double intercept, double slope, double drift) {
    static final Spreads NONE = new Spreads(false, 0, 0, 0);

    static Spreads learn(List<Track.Errors> items) {
        SimpleRegression line = new SimpleRegression();
        double drift = 0, weights = 0;
        for (Track.Errors errors : items) {
            if (errors.sales() >= 1 && errors.noise() > 0 && errors.usual() > 0) {
                line.addData(Math.log(errors.usual()), Math.log(errors.noise()));
                double precision = 1
                        / Math.pow(
                                errors.noise() * Track.scale(errors.usual()) / (errors.usual() * errors.usual())
                                        + K.d("dp", 0.05),
                                K.d("dq", 1));
                drift += precision * errors.windows() * errors.drift();
                weights += precision * errors.windows();
            }
        }
        if (line.getN() < 10) {
            return NONE;
        }
        double slope =
                line.getXSumSquares() > 0 ? line.getSlope() * line.getXSumSquares() / (line.getXSumSquares() + 5) : 0;
        double mx = 0, my = 0;
        for (Track.Errors errors : items) {
            if (errors.sales() >= 1 && errors.noise() > 0 && errors.usual() > 0) {
                mx += Math.log(errors.usual()) / line.getN();
                my += Math.log(errors.noise()) / line.getN();
            }
        }
        return new Spreads(true, my - slope * mx, slope, weights > 0 ? Math.max(0, drift / weights) : 0);
    }

    double noise(Track.Errors errors, boolean whole) {
        double level = Math.max(errors.usual(), errors.level());
        if (!pooled) {
            double prior = ((whole ? level : 0) + level * level / 4) / Track.scale(level);
            double trust = 1 - 1 / (1 + errors.sales() * errors.sales() / 4);
            return trust * errors.noise() + (1 - trust) * prior;
        }
        double prior = Math.exp(intercept + slope * Math.log(level));
        double n0 = K.d("n0", 6);
        double trust = errors.sales() / (errors.sales() + n0);
        if (K.d("logshrink", 1) > 0)
            return Math.exp(trust * Math.log(Math.max(errors.noise(), prior * 1e-2)) + (1 - trust) * Math.log(prior));
        return trust * errors.noise() + (1 - trust) * prior;
    }
}
