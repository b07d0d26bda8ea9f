package dev.restock.smoothing;

import static dev.restock.smoothing.Series.many;
import static dev.restock.smoothing.Series.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.DemandSeries.EventSpan;
import dev.restock.api.ForecastModel;
import dev.restock.api.SharedFields;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventEffectsTest {
    private static final List<Integer> PAST = List.of(8, 19, 30);

    private static DemandSeries promoted(double factor, String category, List<Integer> past) {
        return weeks(40, week -> 100 * (past.contains(week) ? factor : 1))
                .withEvents(Stream.concat(past.stream(), Stream.of(41))
                        .map(week -> new EventSpan("sale", week, week + 1, null))
                        .toList())
                .withFields(Values.NONE.with(SharedFields.CATEGORY, category));
    }

    @Test
    void anItemWithoutPastEventsTakesItsCategorysEffect() {
        List<DemandSeries> items = many(20, item -> item < 10 ? promoted(2, "tea", PAST) : promoted(6, "toys", PAST));
        ForecastModel model = SmoothingModel.learn(items, Series.HORIZON);
        assertThat(model.forecast(promoted(1, "tea", List.of()), 2).mean(1)).isCloseTo(200, withinPercentage(3));
        assertThat(model.forecast(promoted(1, "toys", List.of()), 2).mean(1)).isCloseTo(600, withinPercentage(3));
        assertThat(model.forecast(promoted(1, "new", List.of()), 2).mean(1)).isCloseTo(400, withinPercentage(3));
        assertThat(model.forecast(items.get(19), 2).mean(0)).as("the baseline").isCloseTo(100, withinPercentage(1));
    }

    @Test
    void aComingEventIsLessCertainThanAnOrdinaryPeriod() {
        List<DemandSeries> items = many(20, item -> promoted(2 + item % 4, "", PAST));
        DemandForecast forecast = SmoothingModel.learn(items, Series.HORIZON).forecast(promoted(1, "", List.of()), 2);
        // The factors 2 to 5 have a standard deviation of 1.12, on a baseline of 100.
        assertThat(Math.sqrt(forecast.noiseVariance(1))).isCloseTo(112, withinPercentage(25));
        assertThat(Math.sqrt(forecast.noiseVariance(0))).isLessThan(20);
    }

    @Test
    void anEventOfSomeDaysMovesItsShareOfThePeriod() {
        DemandSeries item = weeks(20, week -> week == 9 ? 200 : 100)
                .withEvents(List.of(
                        new EventSpan("fair", 9, 9.25, null),
                        new EventSpan("fair", 20, 21, null),
                        new EventSpan("closed", 21, 21.5, 0.0)));
        DemandForecast forecast =
                SmoothingModel.learn(List.of(item), Series.HORIZON).forecast(item, 2);
        // A quarter of a week doubled it, so its days sold five times the usual.
        assertThat(forecast.mean(0)).isCloseTo(500, within(1.0));
        assertThat(forecast.mean(1)).isCloseTo(50, within(0.1));
    }

    @Test
    void oneEventListedTwiceCountsOnce() {
        EventSpan sale = new EventSpan("sale", 5, 6, 3.0);
        assertThat(EventShares.of(weeks(5, week -> 1).withEvents(List.of(sale, sale)), 6)
                        .given()[5])
                .isEqualTo(3);
    }

    @Test
    void anItemThatIsAlwaysOnPromotionStillHasALevel() {
        DemandSeries item = weeks(30, week -> 80).withEvents(List.of(new EventSpan("sale", 0, 40, null)));
        assertThat(SmoothingModel.learn(List.of(item), Series.HORIZON)
                        .forecast(item, 1)
                        .mean(0))
                .isCloseTo(80, within(1e-9));
    }

    /** Returns forty weeks with the past sales and a coming one. */
    private static DemandSeries selling(IntToDoubleFunction quantity) {
        return weeks(40, quantity).withEvents(promoted(1, "", PAST).events());
    }

    /** Forecasts the last item, which stands among twenty that a sale triples. */
    private static DemandForecast amongTripled(DemandSeries... more) {
        List<DemandSeries> items = new ArrayList<>(many(20, item -> promoted(3, "", PAST)));
        items.addAll(List.of(more));
        return SmoothingModel.learn(items, Series.HORIZON).forecast(more[more.length - 1], 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 19, 30})
    void anItemThatSellsOnlyInAnEventSellsAsMuchAgain(int first) {
        DemandForecast forecast =
                amongTripled(selling(week -> week < first ? Double.NaN : PAST.contains(week) ? 400 : 0));
        assertThat(forecast.mean(1)).isCloseTo(400, withinPercentage(2));
        assertThat(Math.sqrt(forecast.noiseVariance(1) + 400 * 400 * forecast.levelVariance(1)))
                .isBetween(20.0, 140.0);
        assertThat(forecast.mean(0) + forecast.noiseVariance(0)).isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"365, 14", "52, 1.6", "12, 0.45"})
    void unitsFollowTheShareOfEachPeriod(int perYear, double length) {
        List<EventSpan> easters = IntStream.range(0, 3)
                .mapToObj(year -> perYear * year + (perYear == 365 ? 2 : 1.6 + 0.3 * year))
                .map(from -> new EventSpan("easter", from, from + length, null))
                .toList();
        IntToDoubleFunction truth = t -> easters.stream()
                .mapToDouble(easter -> 400 * easter.shareOf(t) / length)
                .sum();
        DemandSeries item = DemandSeries.of(
                        perYear,
                        IntStream.range(0, 2 * perYear).mapToDouble(truth).toArray())
                .withEvents(easters);
        DemandForecast forecast =
                SmoothingModel.learn(List.of(item), Series.HORIZON).forecast(item, 20);
        for (int h = 0; h < 20; h++) {
            assertThat(forecast.mean(h)).isCloseTo(truth.applyAsDouble(2 * perYear + h), within(2.0));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 2.5})
    void aRatioFollowsTheLevel(double change) {
        DemandForecast forecast =
                amongTripled(selling(week -> 40 * Math.pow(change, week / 40.0) * (PAST.contains(week) ? 5 : 1)));
        assertThat(forecast.mean(1) / forecast.mean(0)).isCloseTo(5, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 19, 30})
    void aSteadyItemThatSalesDidNotMoveIsNotLifted(int first) {
        assertThat(amongTripled(selling(week -> week < first ? Double.NaN : week % 2 == 0 ? 110 : 90))
                        .mean(1))
                .isBetween(90.0, 120.0);
    }

    @Test
    void aSlowItemThatHappenedNotToSellFollowsTheOthers() {
        DemandForecast forecast = amongTripled(selling(week -> week % 8 == 1 ? 1 : 0));
        assertThat(forecast.mean(1) / forecast.mean(0)).isCloseTo(3, withinPercentage(10));
    }

    @Test
    void itemsWithHugeRatiosDoNotRaiseTheOthers() {
        DemandSeries egg = selling(week -> PAST.contains(week) ? 400 : 2);
        assertThat(amongTripled(egg, egg, egg, promoted(1, "", List.of())).mean(1))
                .isCloseTo(300, withinPercentage(2));
    }

    @Test
    void twoNamesForTheSameDaysShareTheUnits() {
        DemandSeries egg = selling(week -> PAST.contains(week) ? 400 : 0);
        List<EventSpan> both = new ArrayList<>(egg.events());
        egg.events().forEach(sale -> both.add(new EventSpan("flyer", sale.from(), sale.to(), null)));
        assertThat(amongTripled(egg.withEvents(both)).mean(1)).isCloseTo(400, withinPercentage(5));
    }

    @Test
    void anEventHoldsOnlyItsOwnPeriods() {
        DemandSeries item = weeks(500, week -> 1).withEvents(List.of(new EventSpan("fair", 7.5, 9, null)));
        EventShares.Cover cover = EventShares.of(item, 500).learned().get(0);
        assertThat(cover.periods()).containsExactly(7, 8);
        assertThat(cover.shares()).containsExactly(0.5, 1);
    }
}
