package dev.restock.planner;

import static dev.restock.planner.Catalogues.item;
import static dev.restock.planner.Catalogues.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Status;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** A backtest's comparison with mean + z standard deviations, on generated sales. */
class PlainRuleTest {
    private static final int LOT = 20;
    private static final String WARNING = "Warning: on these sales the plain rule";

    /** Like items are served most cheaply by one reorder point. Exact Poisson sums put the cost of these targets at 2.03. */
    @Test
    void warnsWhereUnequalTargetsCostStock() {
        Backtest backtest = backtest(request(60, 150, week -> 20, PlainRuleTest::unequalTargets));
        assertThat(ratio(backtest, "units"))
                .isCloseTo(2.03, within(0.15))
                .isCloseTo(oracle(backtest, i -> 1), withinPercentage(2));
        assertThat(backtest.summary())
                .filteredOn(line -> line.startsWith(WARNING))
                .singleElement()
                .asString()
                .contains("hindsight", "no single item", "catalogue_fill_rate");
    }

    /** One reorder point for the whole year must cover the peak, and is idle for the rest of it. */
    @Test
    void doesNotWarnWhereASeasonDefeatsThePlainRule() {
        Backtest backtest =
                backtest(request(40, 156, week -> 20 + 16 * Math.sin(2 * Math.PI * week / 52), i -> "fill_rate=0.95"));
        assertThat(ratio(backtest, "units")).isLessThan(0.8).isCloseTo(oracle(backtest, i -> 1), withinPercentage(2));
        assertThat(backtest.summary()).noneMatch(line -> line.startsWith(WARNING));
    }

    @Test
    void countsMoneyOnlyIfEveryItemHasAPrice() {
        IntToDoubleFunction price = i -> i % 2 == 0 ? 50 : 1;
        IntFunction<String> priced = i -> unequalTargets(i) + " unit_cost=" + price.applyAsDouble(i);
        Backtest all = backtest(request(20, 90, week -> 20, priced));
        assertThat(ratio(all, "money")).isLessThan(1).isCloseTo(oracle(all, price), withinPercentage(2));
        Backtest most = backtest(request(20, 90, week -> 20, i -> i == 0 ? unequalTargets(i) : priced.apply(i)));
        assertThat(ratio(most, "units")).isGreaterThan(1).isCloseTo(oracle(most, i -> 1), withinPercentage(2));
    }

    @Test
    void doesNotAdviseAGoalThatIsAlreadySet() {
        Backtest backtest = backtest(request(20, 90, week -> 20, i -> unequalTargets(i) + " unit_cost=1")
                .goal(CatalogueGoal.ofFillRate(0.85)));
        assertThat(backtest.summary())
                .filteredOn(line -> line.startsWith(WARNING))
                .singleElement()
                .asString()
                .doesNotContain("catalogue_fill_rate");
    }

    @Test
    void aSampleStandsForALargeCatalogue() {
        IntToDoubleFunction price = i -> i % 50 == 0 ? 100 : 1;
        Backtest backtest = backtest(
                request(2400, 24, week -> 20, i -> unequalTargets(i) + " unit_cost=" + price.applyAsDouble(i)));
        assertThat(ratio(backtest, "money")).isCloseTo(oracle(backtest, price), withinPercentage(3));
    }

    /** The skipped item serves nothing under Restock, so the plain rule matches Restock with far less for the others. */
    @Test
    void countsASkippedItemUnlessItIsNeverBought() {
        Backtest skipped = backtest(request(10, 90, week -> 20, i -> i == 0 ? "demand_mean=0" : "fill_rate=0.95"));
        assertThat(skipped.items().get(0).status()).isEqualTo(Status.SKIPPED);
        assertThat(ratio(skipped, "units")).isGreaterThan(1.3).isCloseTo(oracle(skipped, i -> 1), withinPercentage(2));
        Backtest discontinued =
                backtest(request(10, 90, week -> 20, i -> i == 0 ? "discontinued=yes" : "fill_rate=0.95"));
        assertThat(ratio(discontinued, "units")).isCloseTo(1, within(0.1));
    }

    /** Sales that never varied leave z nothing to multiply, so the plain rule cannot cover the rise. */
    @Test
    void saysWhenNoZDeliversAsMuch() {
        Backtest backtest = Items.RESTOCK.backtest(
                Catalogues.of(item("A", weeks(30, week -> week < 20 ? 10 : 20))),
                key -> Items.of("lead_time_days=14 review_days=7 order_quantity=10 demand_mean=20 demand_sd=2"),
                10,
                1);
        assertThat(backtest.summary()).anyMatch(line -> line.startsWith("No z up to 25"));
    }

    private static PlanRequest.Builder request(
            int items, int length, IntToDoubleFunction mean, IntFunction<String> fields) {
        Well19937c random = new Well19937c(1);
        IntToDoubleFunction sales =
                week -> new PoissonDistribution(random, mean.applyAsDouble(week), 1e-12, 1000).sample();
        return PlanRequest.builder(
                SalesHistory.of(
                        Period.WEEK,
                        IntStream.range(0, items)
                                .mapToObj(i -> item("" + i, weeks(length, sales)))
                                .toList()),
                key -> Items.of("lead_time_days=14 review_days=7 order_quantity=" + LOT + " "
                        + fields.apply(Integer.parseInt(key.item()))));
    }

    private static String unequalTargets(int item) {
        return "fill_rate=" + (item % 2 == 0 ? 0.8 : 0.999);
    }

    private static Backtest backtest(PlanRequest.Builder request) {
        return Items.RESTOCK.backtest(request.build(), 0, 4);
    }

    private static double ratio(Backtest backtest, String measure) {
        String sentence = String.join(" ", backtest.summary());
        assertThat(sentence).contains("times the stock, in " + measure);
        return Double.parseDouble(sentence.replaceAll(".* held (\\S+) times the stock.*", "$1"));
    }

    /** Raises z in small steps until a replay of its own serves as much as Restock did, and returns the ratio of stocks. */
    private static double oracle(Backtest backtest, IntToDoubleFunction price) {
        for (double z = -2; z < 5; z += 0.01) {
            double shortOfRestock = 0;
            double own = 0;
            double plain = 0;
            for (int i = 0; i < backtest.items().size(); i++) {
                double[] outcome = servedAndStock(backtest.items().get(i).history(), backtest.firstPeriod(), z);
                for (Replay replay : backtest.items().get(i).replays()) {
                    if (replay.strategy() == Replay.Strategy.RESTOCK) {
                        shortOfRestock += replay.demand() * replay.deliveredFillRate();
                        own += price.applyAsDouble(i) * replay.averageStock();
                    }
                }
                shortOfRestock -= outcome[0];
                plain += price.applyAsDouble(i) * outcome[1];
            }
            if (shortOfRestock <= 0) {
                return own / plain;
            }
        }
        throw new AssertionError("No z serves as much.");
    }

    private static double[] servedAndStock(ItemHistory item, int first, double z) {
        double[] sales = item.known();
        int heldOut = sales.length - first;
        double[] points = new double[heldOut];
        for (int step = 0; step < 4; step++) {
            int from = heldOut * step / 4;
            double point = 3 * StatUtils.mean(sales, 0, first + from)
                    + z * Math.sqrt(3 * StatUtils.variance(sales, 0, first + from));
            Arrays.fill(points, from, heldOut, Math.rint(point));
        }
        double position = points[0] + LOT / 2;
        double net = position;
        double[] arrivals = new double[heldOut + 3];
        double[] outcome = new double[2];
        for (int t = 0; t < heldOut; t++) {
            net += arrivals[t];
            outcome[0] += Math.max(0, Math.min(net, sales[first + t]));
            net -= sales[first + t];
            outcome[1] += Math.max(0, net) / heldOut;
            for (position -= sales[first + t]; position <= points[t]; position += LOT) {
                arrivals[t + 3] += LOT;
            }
        }
        return outcome;
    }
}
