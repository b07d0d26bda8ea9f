package dev.restock.smoothing;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What the catalogue says about an item's errors. Dispersion, which is variance over mean, follows a power of the level
 * (Taylor's law). An item's own dispersion is shrunk toward that, in logarithms, with the weight w / (w + n) for n periods
 * with a sale and w = {@link SmoothingConstants#POOL_WEIGHT}.
 *
 * @param pooled whether there were enough items to learn from
 * @param intercept of the line through log dispersion against log level
 * @param slope of that line
 * @param usualDrift see {@link ErrorVariances#drift()}
 */
record VarianceFunction(boolean pooled, double intercept, double slope, double usualDrift) implements Serializable {
    static final VarianceFunction NONE = new VarianceFunction(false, 0, 0, 0);

    static VarianceFunction learn(List<ErrorVariances> all) {
        List<ErrorVariances> items =
                all.stream().filter(ErrorVariances::isTelling).toList();
        if (items.size() < SmoothingConstants.LEAST_POOLED_ITEMS) {
            return NONE;
        }
        SimpleRegression line = new SimpleRegression();
        double drift = 0;
        double weights = 0;
        for (ErrorVariances errors : items) {
            line.addData(Math.log(errors.usual()), Math.log(errors.dispersion()));
            double weight = errors.windows()
                    / (errors.dispersion() / errors.usual() + SmoothingConstants.LEAST_SQUARED_VARIATION);
            drift += weight * errors.drift();
            weights += weight;
        }
        double slope = line.getSumOfCrossProducts() / (line.getXSumSquares() + SmoothingConstants.SLOPE_DAMPING);
        double intercept = items.stream()
                .mapToDouble(errors -> Math.log(errors.dispersion()) - slope * Math.log(errors.usual()))
                .average()
                .orElseThrow();
        return new VarianceFunction(true, intercept, slope, weights > 0 ? Math.max(0, drift / weights) : 0);
    }

    double dispersion(ErrorVariances errors, double now, boolean whole) {
        double level = Math.max(errors.usual(), now);
        if (!pooled) {
            // A guess stands in for the catalogue: chance arrivals, and a spread of half the mean. It fades fast.
            double doubt = 1 / (1 + errors.sales() * errors.sales() / 4);
            return (1 - doubt) * errors.dispersion() + doubt * ((whole ? 1 : 0) + level / 4);
        }
        double usual = Math.exp(intercept + slope * Math.log(level));
        return usual
                * Math.pow(
                        Math.max(0.01, errors.dispersion() / usual),
                        errors.sales() / (errors.sales() + SmoothingConstants.POOL_WEIGHT));
    }

    /** An interval without a sale shows no drift, so a sparse item leans on the catalogue for longer. */
    double drift(ErrorVariances errors) {
        double weight = (pooled ? SmoothingConstants.DRIFT_POOL_WEIGHT : 1) / errors.frequency();
        return (errors.windows() * errors.drift() + weight * usualDrift) / (errors.windows() + weight);
    }
}
