package dev.restock.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.restock.api.Demand;
import dev.restock.api.DemandModel;
import dev.restock.api.DemandParameters;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.Plugins;
import dev.restock.api.SharedFields;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * What the planner relies on in a {@link DemandModel}, from a ten-thousandth of a period to a year of weeks: moments
 * grow with time, tails fall, and the tail, its inverse, the shortage, its integral and the samples all describe one
 * distribution. The checks are inequalities that hold for any distribution, smooth or in whole units.
 */
public abstract class DemandModelContract extends PluginContract<DemandModel> {
    private static final double[] SPANS = {1e-4, 0.03, 1 / 7.0, 0.5, 1, 2.5, 8, 52};
    private static final double ROUNDING = 1e-7;
    private static final int STEPS = 240;
    private static final int DRAWS = 20_000;

    /** By the Dvoretzky-Kiefer-Wolfowitz inequality, right samples stray further once in a billion runs. */
    private static final double SAMPLED_TAIL = Math.sqrt(Math.log(2 / 1e-9) / (2 * DRAWS));

    /** Creates the tests of this model. */
    protected DemandModelContract(DemandModel model) {
        super(model);
    }

    /** Returns the items to test with; see {@link #fields}. The default is a steady item and an erratic one. */
    protected List<Values> examples() {
        return List.of(fields("demand_mean=100", "demand_sd=20"), fields("demand_mean=3", "demand_sd=2.5"));
    }

    /** Returns the share by which the spread over a span may be off, for a family that lives on a grid. */
    protected double spreadTolerance() {
        return 1e-6;
    }

    private record DemandOverTime(String example, Demand demand, double periods, LeadTimeDemand total) {
        double spread() {
            return total.standardDeviation();
        }

        /** Steps from six standard deviations below the mean to six above. */
        double level(int step) {
            return total.mean() + spread() * (12.0 * step / STEPS - 6);
        }

        Supplier<String> the(String figure) {
            return () -> "For " + example + " over " + periods + " periods, " + figure;
        }

        Supplier<String> the(String figure, double argument) {
            return () -> the(figure).get() + " at " + argument;
        }
    }

    private Demand demand(Values example) {
        return plugin.demand(DemandParameters.of(
                example.find(SharedFields.DEMAND_MEAN), example.find(SharedFields.DEMAND_SD), example));
    }

    private List<DemandOverTime> spans(boolean withLeadTimeForm) {
        assertFalse(examples().isEmpty(), "there are no examples");
        List<DemandOverTime> spans = new ArrayList<>();
        for (Values example : examples()) {
            Demand demand = demand(example);
            for (double periods : SPANS) {
                spans.add(new DemandOverTime(example.toString(), demand, periods, demand.over(periods)));
                if (withLeadTimeForm) {
                    spans.add(new DemandOverTime(
                            example + " as a lead time", demand, periods, demand.overLeadTime(periods)));
                }
            }
        }
        return spans;
    }

    @Test
    final void keepsTheMeanThatItIsGiven() {
        double[] history = {4, 0, 7, 3, 12, 5, 1, 6, 9, 2, 4, 15, 3, 5, 0, 8, 6, 2, 10, 4};
        for (Values example : examples()) {
            double mean =
                    example.getOr(SharedFields.DEMAND_MEAN, demand(example).mean());
            assertNear(mean, demand(example).mean(), ROUNDING * mean, () -> "The mean of " + example);
            Demand learned = plugin.learn(history, example, Plugins.load()).scaledTo(2 * mean, mean);
            assertNear(2 * mean, learned.mean(), ROUNDING * mean, () -> "The mean after learn, for " + example);
        }
    }

    @Test
    final void meanAndVarianceGrowInProportionToTime() {
        for (DemandOverTime span : spans(true)) {
            double mean = span.demand.mean() * span.periods;
            double spread = span.demand.standardDeviation() * Math.sqrt(span.periods);
            assertNear(mean, span.total.mean(), 1e-6 * mean, span.the("the mean"));
            assertNear(spread, span.spread(), spreadTolerance() * spread, span.the("the standard deviation"));
        }
    }

    @Test
    final void changesWithTimeWithoutJumps() {
        for (DemandOverTime span : spans(false)) {
            LeadTimeDemand shorter = span.demand.over(span.periods * (1 - 1e-7));
            LeadTimeDemand longer = span.demand.over(span.periods * (1 + 1e-7));
            for (int step = 0; step <= STEPS; step += 10) {
                double level = span.level(step);
                assertNear(
                        shorter.expectedShortage(level),
                        longer.expectedShortage(level),
                        1e-3 * span.spread() + 1e-6 * span.total.mean(),
                        span.the("expectedShortage a moment later", level));
            }
        }
    }

    @Test
    final void tailFallsFromOneToZero() {
        for (DemandOverTime span : spans(true)) {
            double previous = 1;
            for (int step = 0; step <= STEPS; step++) {
                double tail = span.total.exceedance(span.level(step));
                assertBetween(0, tail, previous, ROUNDING, span.the("exceedance", span.level(step)));
                previous = tail;
            }
            double far = 1e4 * span.spread() + span.total.mean();
            assertNear(1, span.total.exceedance(-far), 1e-6, span.the("exceedance", -far));
            assertNear(0, span.total.exceedance(far), 1e-6, span.the("exceedance", far));
        }
    }

    /** Jensen's inequality gives the least shortage, and Scarf's the most. */
    @Test
    final void shortageIsPossibleForTheMoments() {
        for (DemandOverTime span : spans(true)) {
            for (int step = 0; step <= STEPS; step++) {
                double gap = span.total.mean() - span.level(step);
                assertBetween(
                        Math.max(0, gap),
                        span.total.expectedShortage(span.level(step)),
                        (Math.hypot(span.spread(), gap) + gap) / 2,
                        ROUNDING * span.spread(),
                        span.the("expectedShortage", span.level(step)));
            }
        }
    }

    /** The shortage falls at the rate of the tail. Bounds come from different worst cases, so theirs need only fall. */
    @Test
    final void shortageAgreesWithTail() {
        for (DemandOverTime span : spans(true)) {
            boolean bound = span.demand.isBound();
            for (int step = 0; step < STEPS; step++) {
                double from = span.level(step);
                double to = span.level(step + 1);
                assertBetween(
                        bound ? 0 : span.total.exceedance(to),
                        (span.total.expectedShortage(from) - span.total.expectedShortage(to)) / (to - from),
                        bound ? 1 : span.total.exceedance(from),
                        1e-5,
                        span.the("the fall of expectedShortage a unit", from));
            }
        }
    }

    /** The shortage is convex, so its integral lies between the midpoint sum and the trapezoid sum. */
    @Test
    final void integralAgreesWithShortage() {
        for (DemandOverTime span : spans(true)) {
            for (int[] steps : new int[][] {{0, STEPS}, {100, 130}, {120, 121}, {135, 200}}) {
                double from = span.level(steps[0]);
                double to = span.level(steps[1]);
                double width = (to - from) / STEPS;
                double midpoints = 0;
                double trapezoids = (span.total.expectedShortage(to) - span.total.expectedShortage(from)) / 2;
                for (int i = 0; i < STEPS; i++) {
                    midpoints += span.total.expectedShortage(from + (i + 0.5) * width);
                    trapezoids += span.total.expectedShortage(from + i * width);
                }
                assertBetween(
                        midpoints * width,
                        span.total.shortageIntegral(from, to),
                        trapezoids * width,
                        1e-4 * span.spread() * (to - from),
                        span.the("shortageIntegral up to " + to, from));
            }
        }
    }

    @Test
    final void inverseAgreesWithTail() {
        for (DemandOverTime span : spans(true)) {
            for (double probability : new double[] {0.9, 0.5, 0.1, 0.01, 1e-6}) {
                double level = span.total.inverseExceedance(probability);
                double nudge = 1e-6 * span.spread();
                assertBetween(
                        span.total.exceedance(level + nudge),
                        probability,
                        span.total.exceedance(level - nudge),
                        1e-6 * probability,
                        span.the("the probability given to inverseExceedance, against the tail", level));
            }
        }
    }

    /** Bounds are never sampled. Over short spans, rare large draws would make the sampled moments unreliable. */
    @Test
    final void samplesAgreeWithTailAndMoments() {
        for (DemandOverTime span : spans(false)) {
            if (span.demand.isBound() || span.periods < 0.1 || span.periods > 5) {
                continue;
            }
            SplittableRandom random = new SplittableRandom(1);
            double[] draws = new double[DRAWS];
            Arrays.setAll(draws, i -> span.demand.sample(span.periods, random));
            assertEquals(draws[0], span.demand.sample(span.periods, new SplittableRandom(1)), "a draw with one seed");
            if (span.demand.wholeUnits()) {
                Arrays.stream(draws).forEach(draw -> assertNear(Math.rint(draw), draw, 0, span.the("a draw")));
            }
            assertSampledTail(span, draws);
            if (span.periods >= 1) {
                assertSampledMoments(span, draws);
            }
        }
    }

    private void assertSampledTail(DemandOverTime span, double[] draws) {
        double blur = spreadTolerance() * span.spread();
        for (int step = STEPS / 4; step <= STEPS; step += 6) {
            double level = span.level(step);
            assertBetween(
                    span.total.exceedance(level + blur),
                    Arrays.stream(draws).filter(draw -> draw > level).count() / (double) DRAWS,
                    span.total.exceedance(level - blur),
                    SAMPLED_TAIL,
                    span.the("the share of draws above the level", level));
        }
    }

    /** Each is allowed six standard errors. */
    private void assertSampledMoments(DemandOverTime span, double[] draws) {
        double[] scores = Arrays.stream(draws)
                .map(draw -> (draw - span.total.mean()) / span.spread())
                .toArray();
        double allowance = 6 / Math.sqrt(DRAWS);
        assertNear(0, moment(scores, 1), allowance, span.the("the mean score of the draws"));
        assertNear(
                1,
                moment(scores, 2),
                allowance * Math.sqrt(moment(scores, 4)) + 2 * spreadTolerance(),
                span.the("the variance of the draws over the stated one"));
    }

    private static double moment(double[] scores, int order) {
        return Arrays.stream(scores).map(score -> Math.pow(score, order)).sum() / scores.length;
    }
}
