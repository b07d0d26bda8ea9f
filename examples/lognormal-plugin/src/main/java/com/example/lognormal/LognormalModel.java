package com.example.lognormal;

import dev.restock.api.Demand;
import dev.restock.api.DemandModel;
import dev.restock.api.DemandParameters;
import dev.restock.api.Field;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.Normal;
import dev.restock.api.Range;
import java.util.List;
import java.util.random.RandomGenerator;

/** Demand as a steady base plus a lognormal rest. */
public final class LognormalModel implements DemandModel {
    private static final Field<Double> STEADY_SHARE = Field.number(
                    "steady_share", Range.SHARE_BELOW_ONE, "Share of mean demand that is certain, as under a contract.")
            .withDefault("0");

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public String name() {
        return "lognormal";
    }

    @Override
    public String description() {
        return "Never negative, with a long right tail.";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(STEADY_SHARE);
    }

    @Override
    public Demand demand(DemandParameters given) {
        double base = given.mean() * given.fields().get(STEADY_SHARE);
        return new Lognormal(base, given.mean() - base, given.standardDeviation());
    }

    /** A sum of lognormal periods has no closed form, so any span is the lognormal with its mean and variance. */
    private record Lognormal(double base, double rest, double standardDeviation) implements Demand, LeadTimeDemand {
        @Override
        public double mean() {
            return base + rest;
        }

        @Override
        public Lognormal over(double periods) {
            return new Lognormal(base * periods, rest * periods, standardDeviation * Math.sqrt(periods));
        }

        @Override
        public double sample(double periods, RandomGenerator random) {
            double sigma = over(periods).sigma();
            return periods * (base + rest * Math.exp(sigma * (random.nextGaussian() - sigma / 2)));
        }

        @Override
        public double exceedance(double level) {
            return partialMoment(0, level);
        }

        @Override
        public double expectedShortage(double level) {
            return partialMoment(1, level) - (level - base) * partialMoment(0, level);
        }

        @Override
        public double shortageIntegral(double from, double to) {
            return (squaredShortage(from) - squaredShortage(to)) / 2;
        }

        private double squaredShortage(double level) {
            double gap = level - base;
            return partialMoment(2, level) - 2 * gap * partialMoment(1, level) + gap * gap * partialMoment(0, level);
        }

        /** Returns E[Y^order; base + Y > level], where Y is the lognormal rest. */
        private double partialMoment(int order, double level) {
            double sigma = sigma();
            double score = Math.log(Math.max(0, level - base) / rest) / sigma + sigma / 2;
            double moment = Math.pow(rest, order) * Math.exp(order * (order - 1) * sigma * sigma / 2);
            return moment * Normal.tail(score - order * sigma);
        }

        private double sigma() {
            return Math.sqrt(Math.log1p(Math.pow(standardDeviation / rest, 2)));
        }
    }
}
