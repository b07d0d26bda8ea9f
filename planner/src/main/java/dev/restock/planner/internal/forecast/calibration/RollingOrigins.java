package dev.restock.planner.internal.forecast.calibration;

import dev.restock.api.ForecastHorizon;
import dev.restock.api.InputException;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.forecast.CatalogueForecast;
import dev.restock.planner.internal.forecast.ItemForecaster;
import dev.restock.planner.internal.forecast.sampling.CatalogueSample;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.support.ItemWorkers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sample's history made ready to replay: at each of a few origins the forecasters learn anew from the periods
 * before it, so that no replayed plan knows what followed.
 *
 * @param replays one for each item that is calibrated
 * @param faults of items that could not be replayed, though their fields are sound
 * @param periods how many are replayed; 0 if the history is too short
 * @param byUnits whether service counts units, as a fill rate does, or else order cycles that run out
 */
public record RollingOrigins(List<CalibrationReplay> replays, List<Throwable> faults, int periods, boolean byUnits) {
    public static RollingOrigins of(
            InstalledPlugins installed, CatalogueForecast today, CatalogueSample whole, ItemWorkers workers) {
        PlanningCalendar calendar = today.calendar();
        CatalogueSample sample = whole.thinnedTo(ForecastConstants.REPLAYED_ITEMS);
        List<CatalogueSample.Member> members = sample.members();
        ForecastHorizon horizon = whole.usualHorizon();
        int[] origins = origins(calendar.length(), calendar.period(), horizon);
        long withFillRate = members.stream()
                .filter(member -> member.parameters().targets().limitsShortage())
                .count();
        boolean byUnits = 2 * withFillRate >= members.size();
        List<ItemForecaster> forecasters = workers.map(origins.length, i -> {
            List<CatalogueItem> then = members.stream()
                    .map(member -> member.item().until(origins[i]))
                    .toList();
            return new ItemForecaster(
                    installed, CatalogueForecast.learn(installed, calendar.until(origins[i]), then, horizon));
        });
        ItemWorkers.Attempts<CalibrationReplay> attempts =
                workers.attempt(members.size(), i -> CalibrationReplay.of(members.get(i), forecasters, today, byUnits));
        // Fields that leave an item no policy are reported with that item.
        List<Throwable> faults = attempts.failures().stream()
                .filter(failure -> !(failure instanceof InputException))
                .toList();
        return new RollingOrigins(
                attempts.results(), faults, origins.length == 0 ? 0 : calendar.length() - origins[0], byUnits);
    }

    /**
     * Returns the periods at which the replay plans anew; none if the history is too short. They lie in its last two thirds.
     * Where today's forecast can know the seasons, they lie late enough to know them too, as far as that leaves a quarter
     * and three protection intervals to replay: a first Christmas says nothing about the error of the second.
     */
    static int[] origins(int length, Period period, ForecastHorizon horizon) {
        int room = length - Math.max(3, length / 3);
        int seasoned = length - period.perYear() - ForecastConstants.SEASON_OVERLAP;
        if (seasoned > 0) {
            room = (int) Math.min(
                    room, Math.max(seasoned, Math.max(period.perYear() / 4.0, 3 * horizon.protectionPeriods())));
        }
        int wanted = (int) Math.max(
                horizon.periodsInUse(),
                Math.max(
                        ForecastConstants.INTERVALS_BETWEEN_ORIGINS * horizon.protectionPeriods(),
                        period.perYear() * ForecastConstants.YEARS_BETWEEN_ORIGINS));
        int stride = Math.max(1, Math.min(wanted, room / ForecastConstants.LEAST_ORIGINS));
        int count = Math.min(ForecastConstants.MOST_ORIGINS, room / stride);
        return count * stride < horizon.protectionPeriods() + 1
                ? new int[0]
                : IntStream.range(0, count)
                        .map(i -> length - (count - i) * stride)
                        .toArray();
    }
}
