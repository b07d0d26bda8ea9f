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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
}
