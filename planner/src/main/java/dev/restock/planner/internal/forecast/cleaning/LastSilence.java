package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastModel;
import dev.restock.api.Numbers;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.Message;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the silence that an item's history ends with. One that is unusual is left out, so that the forecast is what the item
 * sells if it comes back, and the {@link Obsolescence} says how likely that is.
 *
 * @param model knows the item's seasons
 */
public record LastSilence(ForecastModel model, Comebacks comebacks, Period period) {

    /** Returns null if the history ends with a sale, or if chance or the season explains its silence. */
    HistoryCleaner.@Nullable Cleaned judge(DemandSeries series, ItemNotes notes) {
        int perYear = series.periodsPerYear();
        int from = series.length();
        while (from > 0 && !(series.quantity(from - 1) > 0)) {
            from--;
        }
        if (from == 0 || from == series.length() || series.edges().unfinishedQuantity() > 0) {
            return null;
        }
        double[] sold = Silence.ordinarySales(series);
        Silence silence = Silence.of(sold, from, series.length(), perYear);
        int idle = silence.periodsOf(sold);
        if (Comebacks.isForgotten(
                idle, Silence.Stretch.of(series.quantities(), 0, silence.from()).periods(), perYear)) {
            return new HistoryCleaner.Cleaned(series, new Obsolescence(idle, comebacks.afterYears(), null));
        }
        double years = (double) idle / perYear;
        Double stock = series.fields().find(Fields.ON_HAND);
        boolean soldOut = stock != null && stock <= 0 && years <= ForecastConstants.MOST_SOLD_OUT_YEARS;
        double surprise = soldOut ? ForecastConstants.SOLD_OUT_SURPRISE : ForecastConstants.SILENCE_SURPRISE;
        if (idle < (soldOut ? 1 : 2)
                || !silence.before().rulesOut(idle, surprise)
                || !silence.before().rulesOut(inSeason(silence, sold, model.forecast(series, 1)), surprise)) {
            return null;
        }
        double chance = comebacks.chanceAfter(years)
                * (stock != null && stock > 0 ? ForecastConstants.COMEBACK_SHARE_WITH_STOCK : 1);
        Obsolescence obsolescence = new Obsolescence(
                idle,
                soldOut
                        ? 1
                        : years < ForecastConstants.LEAST_IDLE_YEARS
                                ? Math.max(chance, ForecastConstants.LEAST_COMEBACK_CHANCE)
                                : chance,
                seasonOf(silence, sold, perYear));
        Message seen = Message.of(
                "It sold nothing in its last %s, where about %s were expected",
                HistoryCleaner.span(idle, period),
                Numbers.show(Math.rint(idle * silence.before().mean())));
        if (soldOut) {
            notes.doubt(
                    "probably sold out",
                    "%s, and it has no stock. So it is taken to be sold out, and that time is left out. If it no longer sells, set discontinued.",
                    seen);
        } else if (!obsolescence.obsolete()) {
            notes.doubt(
                    "sales have stopped",
                    "%s. Its chance of coming back is about %.0f%%, so it is planned for %.0f%% of its former sales. If it is sold out, give on_hand 0 or mark that time as out of stock; if it no longer sells, set discontinued.",
                    seen,
                    100 * chance,
                    100 * obsolescence.plannedShare());
        }

        return new HistoryCleaner.Cleaned(
                HistoryCleaner.withoutUnfinishedPeriod(silence.leftOutOf(series)), obsolescence);
    }

    /** Returns the sales that follow this time of last year, unless that year shows the silence to be no season. */
    private static Obsolescence.@Nullable Season seasonOf(Silence silence, double[] sold, int perYear) {
        int yearAgo = sold.length - perYear;
        OptionalInt start = IntStream.range(Math.max(0, yearAgo), silence.from())
                .filter(t -> sold[t] > 0)
                .findFirst();
        return start.isPresent() && silence.mayBeSeason(sold, perYear) && silence.to() - silence.from() > perYear / 4
                ? new Obsolescence.Season(
                        start.getAsInt() - yearAgo, silence.before().mean())
                : null;
    }

    /** Returns how many periods of a silence were not out of season. */
    private static int inSeason(Silence silence, double[] sold, @Nullable DemandForecast forecast) {
        IntToDoubleFunction index = t -> forecast == null ? 1 : forecast.pastIndex(t);
        double before = IntStream.range(silence.from() - silence.before().periods(), silence.from())
                .filter(t -> sold[t] >= 0)
                .mapToDouble(index)
                .average()
                .orElse(1);
        return (int) IntStream.range(silence.from(), silence.to())
                .filter(t -> sold[t] == 0 && index.applyAsDouble(t) >= ForecastConstants.RESUMED_SHARE * before)
                .count();
    }
}
