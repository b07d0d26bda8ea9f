package dev.restock.planner.internal.forecast;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Numbers;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.forecast.cleaning.HistoryCleaner;
import dev.restock.planner.internal.forecast.cleaning.LastSilence;
import dev.restock.planner.internal.forecast.cleaning.Obsolescence;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.problem.DemandReader;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.Message;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes one item's {@link ForecastedItem}: cleans its history, asks its forecaster, and applies the user's figures. */
public record ItemForecaster(InstalledPlugins installed, CatalogueForecast catalogue) {
    /** Beyond this many periods a longer horizon changes nothing that a history could show. */
    private static final int LONGEST_HORIZON = 2000;

    /** Dividing by a smaller seasonal index would blow up a chance sale. */
    private static final double LEAST_INDEX = 0.25;

    public static ForecastHorizon horizonOf(ItemParameters parameters) {
        double inUse = Math.ceil(parameters.periods(parameters.values().get(Fields.REPLAN_DAYS)) - 0.05);
        double protection = parameters.periods(
                parameters.supply().normalDays() + parameters.supply().reviewDays());
        return new ForecastHorizon(
                Math.min(LONGEST_HORIZON, protection), (int) Math.max(1, Math.min(LONGEST_HORIZON, inUse)));
    }

    /** Returns how many periods to forecast: those that the item's plan needs, and at least until some days after today. */
    public int periodsFor(ItemParameters parameters, double leastDays) {
        PlanningCalendar calendar = catalogue.calendar();
        return (int) Math.min(
                2 * LONGEST_HORIZON,
                Math.ceil(Math.max(
                        calendar.periodsUntil(0) + horizonOf(parameters).periods(), calendar.periodsUntil(leastDays))));
    }

    /** Cleans the item's history and asks its forecaster. */
    public Answer ask(CatalogueItem item, ItemParameters parameters, int periods) {
        ItemNotes notes = new ItemNotes();
        DemandSeries read = HistoryCleaner.seriesOf(item, catalogue.calendar());
        ForecastModel model = catalogue.modelOf(installed.forecaster(item.fields()), read, horizonOf(parameters));
        if (model == null) {
            return new Answer(read, Obsolescence.NONE, null, periods, List.of());
        }
        LastSilence silence = new LastSilence(
                model, catalogue.comebacks(), catalogue.calendar().period());
        HistoryCleaner.Cleaned cleaned = HistoryCleaner.clean(read, catalogue.doubts(), silence, notes);
        DemandForecast forecast = model.forecast(cleaned.series(), periods);
        if (forecast != null && !cleaned.obsolescence().obsolete()) {
            checkAgainstPast(read, forecast, periodsFor(parameters, 0), notes);
        }
        // Answers may be kept for every item, and the events have done their work.
        return new Answer(
                cleaned.series().withEvents(List.of()), cleaned.obsolescence(), forecast, periods, notes.messages());
    }

    /** Points out a period whose forecast is far above any that the item has sold, unless the user gave the factor for it. */
    private void checkAgainstPast(DemandSeries series, DemandForecast forecast, int periods, ItemNotes notes) {
        double best = largest(series);
        int peak = 0;
        for (int h = 1; h < Math.min(periods, forecast.periods()); h++) {
            peak = forecast.mean(h) > forecast.mean(peak) ? h : peak;
        }
        int then = series.length() + peak;
        if (best > 0
                && forecast.mean(peak) > ForecastConstants.FAR_ABOVE_RATIO * best
                && Arrays.stream(series.quantities()).filter(sold -> sold >= 0).count() > 1
                && series.events().stream().noneMatch(event -> event.factor() != null && event.shareOf(then) > 0)) {
            notes.doubt(
                    "forecast above any sales",
                    "Its forecast reaches %s in one %s, and it has never sold more than %s. If that is too high, give {forecast}, or give its event a factor.",
                    Numbers.show(Math.rint(forecast.mean(peak))),
                    catalogue.calendar().period().toString(),
                    Numbers.show(best));
        }
    }

    /**
     * Returns the item's forecast, or null for one without sales or given demand.
     *
     * @param periods how many of the answer's to use
     * @param known the item's demand model if that is settled, else null
     */
    public @Nullable ForecastedItem forecast(
            CatalogueItem item,
            ItemParameters parameters,
            Answer answer,
            int periods,
            @Nullable DemandModelChoice known,
            ItemNotes notes) {
        PlanningCalendar calendar = catalogue.calendar();
        ForecastHorizon horizon = horizonOf(parameters);
        notes.read(item.fields(), Fields.REPLAN_DAYS);
        Double givenMean = DemandReader.givenMean(parameters);
        if (givenMean == null) {
            answer.notes().forEach(notes::note);
        }
        DemandSeries series = answer.series();
        DemandForecast forecast = answer.forecast();
        boolean givenDemand = givenMean != null || !item.givenForecast().isEmpty();
        Obsolescence obsolescence = givenDemand ? Obsolescence.NONE : answer.obsolescence();
        obsolescence.checkSeason(horizon.protectionPeriods(), calendar.period(), notes);
        ComingDemand own = forecast == null
                ? null
                : ComingDemand.of(
                        forecast,
                        Math.min(periods, forecast.periods()),
                        answer.obsolescence().plannedShare(),
                        ForecastConstants.LARGEST_BURST * largest(series));
        ComingDemand coming = withGivenFields(own, item, givenMean, horizon);
        if (coming == null) {
            return null;
        }
        boolean whole = item.history().sellsWholeUnits();
        double[] baseline = baseline(series, forecast, whole);
        ComingDemand edited = coming.with(item.givenForecast());
        StandingDemand standing = StandingDemand.of(edited, calendar.periodsUntil(0), horizon);
        if (standing.mean() == 0) {
            return null;
        }

        ForecastedItem.Basis basis = givenMean != null || item.fields().isSet(Fields.DEMAND_SD) || own == null
                ? ForecastedItem.Basis.GIVEN
                : givenDemand || CatalogueForecast.hasSold(series)
                        ? ForecastedItem.Basis.OWN_SALES
                        : ForecastedItem.Basis.OTHER_ITEMS;
        return new ForecastedItem(
                item,
                parameters,
                calendar,
                coming,
                basis,
                whole,
                obsolescence,
                known != null
                        ? known
                        : DemandModelChoice.of(installed, item.fields(), baseline, whole, standing.peak(), notes));
    }

    /** The user's mean or spread replaces the forecast's; a mean alone keeps the forecast's relative spread. */
    private static @Nullable ComingDemand withGivenFields(
            @Nullable ComingDemand own, CatalogueItem item, @Nullable Double mean, ForecastHorizon horizon) {
        Double spread = item.fields().find(Fields.DEMAND_SD);
        if (mean == null && own == null) {
            return item.givenForecast().isEmpty() ? null : likeGivenPeriods(item.givenForecast());
        }
        if (mean == null) {
            return own == null || spread == null ? own : own.withStandardDeviation(spread);
        }
        if (mean == 0) {
            return null;
        }
        StandingDemand usual = own == null || spread != null ? null : StandingDemand.of(own, 0, horizon);
        return ComingDemand.steady(
                mean,
                usual == null || usual.mean() == 0
                        ? item.fields().get(Fields.DEMAND_SD)
                        : usual.standardDeviation() * mean / usual.mean());
    }

    /** Without sales, the other periods are the mean of the given ones, with chance arrivals and half the mean as spread. */
    private static ComingDemand likeGivenPeriods(List<CatalogueItem.GivenDemand> given) {
        double mean = given.stream()
                .mapToDouble(CatalogueItem.GivenDemand::mean)
                .average()
                .orElseThrow();
        return ComingDemand.steady(mean, Math.sqrt(mean + mean * mean / 4));
    }

    private static double largest(DemandSeries series) {
        double largest = series.edges().unfinishedQuantity();
        for (int t = 0; t < series.length(); t++) {
            largest = series.quantity(t) > largest ? series.quantity(t) : largest;
        }
        return largest;
    }

    /** Returns the known quantities with seasons and events taken out; whole sales stay whole. */
    private static double[] baseline(DemandSeries series, @Nullable DemandForecast forecast, boolean whole) {
        double[] sample = new double[series.length()];
        int count = 0;
        for (int t = 0; t < series.length(); t++) {
            if (series.isKnown(t)) {
                double adjusted =
                        series.quantity(t) / Math.max(LEAST_INDEX, forecast == null ? 1 : forecast.pastIndex(t));
                sample[count++] = whole && adjusted > 0 ? Math.max(1, Math.rint(adjusted)) : adjusted;
            }
        }
        return Arrays.copyOf(sample, count);
    }

    /**
     * What an item's forecaster says, before the user's own figures and calibration.
     *
     * @param series the cleaned history that it saw, without its events
     * @param forecast null if it has none to give
     * @param periods how many it was asked for
     * @param notes what cleaning pointed out
     */
    public record Answer(
            DemandSeries series,
            Obsolescence obsolescence,
            @Nullable DemandForecast forecast,
            int periods,
            List<Message> notes) {}
}
