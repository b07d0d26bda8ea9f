package dev.restock.api.internal.loading;

import dev.restock.api.Estimator;
import dev.restock.api.Field;
import dev.restock.api.MixtureFit;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An outside estimator behind a {@link Guard}. */
final class GuardedEstimator extends GuardedPlugin implements Estimator {
    private final Estimator estimator;

    GuardedEstimator(Estimator estimator, Guard guard, List<Field<?>> declared) {
        super(estimator, guard, declared);
        this.estimator = estimator;
    }

    @Override
    public MixtureFit fit(double[] sample, Variances variances) {
        return checked("fit", () -> estimator.fit(sample.clone(), variances));
    }

    @Override
    public MixtureFit fitTwoComponents(double[] sample, Variances variances) {
        return checked("fitTwoComponents", () -> estimator.fitTwoComponents(sample.clone(), variances));
    }

    private MixtureFit checked(String method, Supplier<MixtureFit> call) {
        MixtureFit fit = guard.value(method, call);
        MixtureFit.Parameters estimate = guard.value(method, fit::estimate);
        guard.value(method, fit::note);
        guard.probability(method, estimate::weight);
        check(method, estimate);
        check(method, fit.standardErrors());
        check(method, fit.logLikelihood());
        check(method, fit.bic());
        check(method, fit.bicSingle());
        return fit;
    }

    private void check(String method, MixtureFit.@Nullable Parameters figures) {
        if (figures != null) {
            guard.finite(method, figures.weight() + figures.mean1() + figures.mean2() + figures.sd1() + figures.sd2());
        }
    }

    private void check(String method, @Nullable Double figure) {
        if (figure != null) {
            guard.finite(method, figure);
        }
    }
}
