package dev.restock.planner.internal.allocation;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.internal.calibration.Calibration;
import dev.restock.planner.internal.calibration.CalibrationReplay;
import dev.restock.planner.internal.calibration.RollingOrigins;
import dev.restock.planner.internal.calibration.ServiceTotals;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.frontier.Floors;
import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.frontier.PolicyChoice;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.sampling.CatalogueSample;
import dev.restock.planner.internal.sums.Summable;
import dev.restock.planner.request.CatalogueGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Replays the allocated plan, and finds the further factor on the forecasts' spread at which it delivers what it
 * promises. A plan with one target for each item needs none, as its errors cancel. An allocation gives most to the items
 * that look easiest to serve, and some of those only look so.
 */
public final class AllocationCalibrator {
    /** The logarithm of the short share falls about this fast with that of the factor. It is only the first guess. */
    private static final double USUAL_SLOPE = 1.5;

    /** A measured slope outside these bounds is noise from whole units. */
    private static final double LEAST_SLOPE = 0.7;

    private static final double MOST_SLOPE = 4;

    /** A short share within this logarithm of its promise is as near as a replay can tell. */
    private static final double CLOSE_ENOUGH = 0.02;

    private static final double LEAST_FACTOR = 0.7;
    private static final double MOST_FACTOR = 2;

    /** A catalogue of this many equal items gets half of its adjustment, as its replay is half luck. */
    private static final double HALF_TRUST_ITEMS = 5;

    /** Beyond these targets a history holds too few shortages, or too many, to judge a spread by. */
    private static final double LEAST_FILL_RATE = 0.8;

    private static final double MOST_FILL_RATE = 0.99;

    /** A replay sums many items and periods, so coarse frontiers do. */
    private static final int POINTS = 8;

    private final RollingOrigins origins;
    private final Calibration calibration;
    private final FrontierTerms terms;
    private final ItemWorkers workers;

    /** One item's frontier at each of its steps, by the step's first period; none where it was not stocked. */
    private record Candidate(CalibrationReplay replay, Map<Integer, Frontier> frontiers) {}

    private AllocationCalibrator(
            RollingOrigins origins, Calibration calibration, FrontierTerms terms, ItemWorkers workers) {
        this.origins = origins;
        this.calibration = calibration;
        this.workers = workers;
        // A budget is replayed at the usual target. A factor that moved with it could give more money less service.
        CatalogueGoal goal = CatalogueGoal.ofFillRate(
                        Math.max(LEAST_FILL_RATE, Math.min(MOST_FILL_RATE, terms.fillRate())))
                .by(terms.goal().fillRateBy());
        this.terms = new FrontierTerms(goal, false, false, terms.standInPrice(), POINTS, terms.leastShortShare());
    }

    /** Returns the sample as calibration takes it first: with each item at the usual fill rate, not at its floor. */
    public static CatalogueSample atUsualFillRate(CatalogueSample sample) {
        return new CatalogueSample(sample.members().stream()
                .map(member -> new CatalogueSample.Member(
                        member.item(), Floors.atLeast(member.parameters(), Floors.USUAL_FILL_RATE), member.weight()))
                .toList());
    }

    /** Returns the calibration with the further factor. */
    public static Calibration refine(
            RollingOrigins origins, Calibration calibration, FrontierTerms terms, ItemWorkers workers) {
        AllocationCalibrator calibrator = new AllocationCalibrator(origins, calibration, terms, workers);
        List<ServiceTotals> items = calibrator.replay(1);
        ServiceTotals first = sum(items);
        if (!first.isTelling()) {
            return calibration;
        }
        double equalItems = first.forecast()
                * first.forecast()
                / items.stream()
                        .mapToDouble(item -> item.forecast() * item.forecast())
                        .sum();
        double trust = equalItems / (equalItems + HALF_TRUST_ITEMS);
        double factor = Math.rint(100 * Math.exp(trust * calibrator.logFactor(first.logGap()))) / 100;
        return calibration.times(
                factor,
                AllocationMessage.CALIBRATED.with(
                        AllocationMessage.percent(first.delivered()),
                        AllocationMessage.percent(first.promised()),
                        factor));
    }

    /** One step at the usual slope, and one of the secant method. */
    private double logFactor(double gap) {
        double guess = bounded(gap / USUAL_SLOPE);
        if (Math.abs(gap) < CLOSE_ENOUGH) {
            return guess;
        }
        double left = sum(replay(Math.exp(guess))).logGap();
        double slope = Math.max(LEAST_SLOPE, Math.min(MOST_SLOPE, (gap - left) / guess));
        return bounded(guess + left / slope);
    }

    private static double bounded(double logFactor) {
        return Math.max(Math.log(LEAST_FACTOR), Math.min(Math.log(MOST_FACTOR), logFactor));
    }

    private static ServiceTotals sum(List<ServiceTotals> parts) {
        return parts.stream().reduce(ServiceTotals.NONE, ServiceTotals::plus);
    }

    /** Allocates anew at each origin, and returns each item's service. */
    private List<ServiceTotals> replay(double factor) {
        List<Candidate> items = workers.attempt(
                        origins.replays().size(),
                        i -> candidate(origins.replays().get(i), factor))
                .results();
        Map<Integer, List<Frontier>> byOrigin = new TreeMap<>();
        for (Candidate item : items) {
            item.frontiers.forEach((origin, frontier) -> byOrigin.computeIfAbsent(origin, absent -> new ArrayList<>())
                    .add(frontier));
        }
        Map<Integer, ShadowPrice> prices = new TreeMap<>();
        byOrigin.forEach((origin, all) -> prices.put(origin, priceOf(Summable.of(all))));
        return workers.map(items.size(), i -> service(items.get(i), prices));
    }

    private ShadowPrice priceOf(Summable<Frontier> frontiers) {
        return new ShadowPriceSearch(frontiers, frontiers.sum(new StepHistogram(terms)), terms).rounded();
    }

    private Candidate candidate(CalibrationReplay replay, double factor) {
        Map<Integer, Frontier> frontiers = new TreeMap<>();
        for (CalibrationReplay.Step step : replay.steps()) {
            ForecastedItem forecast = step.forecast();
            if (!forecast.obsolescence().obsolete()) {
                InventoryProblem problem = forecast.problem(
                        replay.parameters().with(forecast.parameters().targets()),
                        factor * calibration.factorOf(forecast));
                frontiers.put(
                        step.from(),
                        Frontier.ofReorderPoints(replay.history().key(), problem, forecast.parameters(), terms)
                                .times(replay.weight()));
            }
        }
        return new Candidate(replay, frontiers);
    }

    private ServiceTotals service(Candidate item, Map<Integer, ShadowPrice> prices) {
        CalibrationReplay replay = item.replay;
        ServiceTotals units = sum(replay.replay(step -> {
            Frontier frontier = item.frontiers.get(step.from());
            if (frontier == null) {
                return new CalibrationReplay.Promise(0, 0, 0);
            }
            Frontier.Option option = requireNonNull(prices.get(step.from())).choose(frontier);
            return new CalibrationReplay.Promise(
                    ((PolicyChoice.ForService) option.choice()).reorderPoint(),
                    1 - option.fillRate(),
                    frontier.annualDemand()
                            / replay.weight()
                            / replay.parameters().period().perYear());
        }));
        double weight =
                terms.weightOf(terms.valueOf(replay.steps().get(0).forecast().parameters(), 0));
        return new ServiceTotals(
                weight * units.demand(),
                weight * units.unmet(),
                weight * units.forecast(),
                weight * units.expectedUnmet(),
                units.stock());
    }
}
