package dev.restock.api;

import java.util.random.RandomGenerator;

/** A right demand model, for tests to spoil one method at a time. */
public class Uniform implements DemandModel {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public String name() {
        return "uniform";
    }

    @Override
    public String description() {
        return "Any amount in a range is as likely.";
    }

    @Override
    public Demand demand(DemandParameters given) {
        return new Span(given.mean(), given.standardDeviation());
    }

    /** Lets a subclass change what a method returns. */
    protected double answer(String method, double right) {
        return right;
    }

    private final class Span implements Demand, LeadTimeDemand {
        private final double mean;
        private final double spread;
        private final double half;

        Span(double mean, double spread) {
            this.mean = mean;
            this.spread = spread;
            this.half = spread * Math.sqrt(3);
        }

        @Override
        public double mean() {
            return answer("mean", mean);
        }

        @Override
        public double standardDeviation() {
            return answer("standardDeviation", spread);
        }

        @Override
        public LeadTimeDemand over(double periods) {
            return new Span(mean * periods, spread * Math.sqrt(answer("over", periods)));
        }

        @Override
        public double sample(double periods, RandomGenerator random) {
            return mean * periods + answer("sample", half * Math.sqrt(periods) * random.nextDouble(-1, 1));
        }

        @Override
        public double exceedance(double level) {
            return answer("exceedance", tail(level));
        }

        @Override
        public double expectedShortage(double level) {
            return answer("expectedShortage", half * Math.pow(tail(level), 2) + below(level));
        }

        @Override
        public double shortageIntegral(double from, double to) {
            return answer("shortageIntegral", beyond(from) - beyond(to));
        }

        @Override
        public double inverseExceedance(double probability) {
            return answer("inverseExceedance", mean + half * (1 - 2 * probability));
        }

        private double tail(double level) {
            return Math.max(0, Math.min(1, (mean + half - level) / (2 * half)));
        }

        private double below(double level) {
            return Math.max(0, mean - half - level);
        }

        private double beyond(double level) {
            return 2 * half * half * Math.pow(tail(level), 3) / 3 + below(level) * (half + below(level) / 2);
        }
    }
}
