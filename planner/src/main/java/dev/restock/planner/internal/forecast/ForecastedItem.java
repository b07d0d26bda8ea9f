package dev.restock.planner.internal.forecast;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.fields.Switch;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.problem.DemandReader;
import dev.restock.planner.internal.problem.InventoryProblem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One item of a catalogue with its parameters, forecast and demand model: ready to be solved under any calibration. */
public record ForecastedItem(
        ItemHistory history,
        ItemParameters parameters,
        ForecastModel forecastModel,
        boolean wholeUnits,
        PlanningDemand forecast,
        boolean forecasted,
        String outlier,
        DemandModelChoice model) {
    /** Beyond this many periods a longer horizon changes nothing that a history could show. */
    private static final int LONGEST_HORIZON = 2000;

    public static ForecastHorizon horizon(ItemParameters parameters) {
        double inUse = Math.ceil(parameters.periods(parameters.values().get(Fields.REPLAN_DAYS)) - 0.05);
        double protection = parameters.periods(
                parameters.supply().normalDays() + parameters.supply().reviewDays());
        return new ForecastHorizon(
                Math.min(LONGEST_HORIZON, protection), (int) Math.max(1, Math.min(LONGEST_HORIZON, inUse)));
    }

    /** Returns the item, or null for one without sales or given demand. */
    public static @Nullable ForecastedItem prepare(
            InstalledPlugins installed,
            CatalogueForecast catalogue,
            ItemHistory history,
            ItemParameters parameters,
            ItemNotes notes) {
        Values values = parameters.values();
        ForecastHorizon horizon = horizon(parameters);
        notes.read(values, Fields.REPLAN_DAYS);
        DemandSeries series = CatalogueForecast.seriesOf(history);
        ForecastModel forecastModel = catalogue.modelOf(installed.forecaster(values), series, horizon);
        double[] known = history.known();
        boolean whole = Arrays.stream(known).allMatch(quantity -> quantity == Math.rint(quantity));
        DemandForecast byPeriod = known.length == 0 ? null : forecastModel.forecast(series, horizon, history.length());
        PlanningDemand own = byPeriod == null ? null : PlanningDemand.of(byPeriod, horizon, known.length, whole);
        PlanningDemand forecast = overridden(own, parameters);
        if (forecast == null) {
            return null;
        }
        double[] sample = byPeriod == null ? known : byPeriod.baseline();
        String name = notes.read(values, Fields.DEMAND_MODEL, DemandReader.AUTO, DemandReader.AUTO);
        DemandModelChoice model = name.equalsIgnoreCase(DemandReader.AUTO)
                ? DemandModelChoice.auto(installed, values, sample, whole, forecast, notes)
                : DemandModelChoice.named(installed.model(name, values), sample, values, installed.plugins());
        return new ForecastedItem(
                history,
                parameters,
                forecastModel,
                whole,
                forecast,
                forecast.equals(own),
                byPeriod == null ? "" : byPeriod.outlier(),
                model);
    }

    /** Returns the demand as it was foreseen at an earlier period, or null before the first sale. */
    public @Nullable PlanningDemand forecastAt(int origin) {
        int known = history.until(origin).known().length;
        ForecastHorizon horizon = horizon(parameters);
        return known == 0
                ? null
                : PlanningDemand.of(
                        forecastModel.forecast(CatalogueForecast.seriesOf(history), horizon, origin),
                        horizon,
                        known,
                        wholeUnits);
    }

    /** The paper's methods and the user's own figures are taken as they are. */
    public boolean isCalibrated() {
        return forecasted
                && parameters.method() == Method.OPERATIONAL
                && parameters.values().get(Fields.CALIBRATION) == Switch.ON;
    }

    /** The user's own mean or spread replaces the forecast's; a mean alone keeps the forecast's relative spread. */
    private static @Nullable PlanningDemand overridden(@Nullable PlanningDemand own, ItemParameters parameters) {
        Double mean = DemandReader.givenMean(parameters);
        Double spread = parameters.values().find(Fields.DEMAND_SD);
        if (mean == null) {
            return own == null || spread == null ? own : own.replacedBy(own.mean(), spread, own.dormant());
        }
        if (mean == 0) {
            return null;
        }
        if (own == null) {
            double given = parameters.values().get(Fields.DEMAND_SD);
            return new PlanningDemand(mean, given, given, 0, 0, false);
        }
        return own.replacedBy(mean, spread == null ? own.spread(1) * mean / own.mean() : spread, false);
    }

    /** Returns the problem to solve for a forecast, with its spread multiplied by {@code factor}. */
    public InventoryProblem item(ItemParameters on, PlanningDemand coming, double factor) {
        return InventoryProblem.of(
                on,
                model.model(),
                DemandReader.scaled(model.shape(), coming.mean(), coming.spread(factor)),
                wholeUnits);
    }
}
