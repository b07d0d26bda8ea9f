package dev.restock.api.internal.loading;

import dev.restock.api.Estimator;
import dev.restock.api.Field;
import dev.restock.api.MixtureFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An outside estimator behind a {@link Guard}. */
final class GuardedEstimator extends GuardedPlugin implements Estimator {
    private static final String FIT = "fit";

    private final Estimator estimator;

    GuardedEstimator(Estimator estimator, Guard guard, List<Field<?>> declared) {
        super(estimator, guard, declared);
        this.estimator = estimator;
    }

    @Override
    public MixtureFit fit(double[] sample, Variances variances) {
        MixtureFit fit = guard.value(FIT, () -> estimator.fit(sample.clone(), variances));
        MixtureFit.Parameters estimate = guard.value(FIT, fit::estimate);
        guard.value(FIT, fit::note);
        guard.probability(FIT, estimate::weight);
        check(estimate);
        check(fit.standardErrors());
        check(fit.logLikelihood());
        check(fit.bic());
        check(fit.bicSingle());
        return fit;
    }

    private void check(MixtureFit.@Nullable Parameters figures) {
        if (figures != null) {
            guard.finite(FIT, figures.weight() + figures.mean1() + figures.mean2() + figures.sd1() + figures.sd2());
        }
    }

    private void check(@Nullable Double figure) {
        if (figure != null) {
            guard.finite(FIT, figure);
        }
    }
}
