package dev.restock.planner.internal.catalogue;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.forecast.Forecast;
import dev.restock.planner.internal.forecast.Forecaster;
import dev.restock.planner.internal.forecast.Span;
import dev.restock.planner.internal.forecast.Track;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemNotes;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.problem.DemandReader;
import dev.restock.planner.internal.problem.InventoryProblem;
import org.jspecify.annotations.Nullable;

/** One item of a catalogue with its terms, forecast and demand model: ready to be solved under any adjustment. */
record Subject(
        ItemHistory history,
        ItemParameters parameters,
        Track track,
        Forecast forecast,
        boolean forecasted,
        ModelChoice model) {

    /** Beyond this many periods a longer span changes nothing that a history could show. */
    private static final int LONGEST_SPAN = 2000;

    static Span span(ItemParameters parameters) {
        double inUse = Math.ceil(parameters.periods(parameters.values().get(Fields.REPLAN_DAYS)) - 0.05);
        double exposure = parameters.periods(
                parameters.supply().normalDays() + parameters.supply().reviewDays());
        return new Span(Math.min(LONGEST_SPAN, exposure), (int) Math.max(1, Math.min(LONGEST_SPAN, inUse)));
    }

    /** Returns the subject, or null for an item without sales or given demand. */
    static @Nullable Subject prepare(
            InstalledPlugins installed,
            Forecaster forecaster,
            ItemHistory history,
            ItemParameters parameters,
            ItemNotes notes) {
        Values values = parameters.values();
        Span span = span(parameters);
        notes.read(values, Fields.REPLAN_DAYS);
        Track track = forecaster.track(history, span);
        Forecast own = track.at(history.length());
        Forecast forecast = overridden(own, parameters);
        if (forecast == null) {
            return null;
        }
        String name = notes.read(values, Fields.DEMAND_MODEL, DemandReader.AUTO, DemandReader.AUTO);
        ModelChoice model = name.equalsIgnoreCase(DemandReader.AUTO)
                ? ModelChoice.auto(installed, values, track.sample(), track.wholeUnits(), forecast, notes)
                : ModelChoice.named(installed.model(name, values), track.sample(), values, installed.plugins());
        return new Subject(history, parameters, track, forecast, forecast.equals(own), model);
    }

    /** The user's own mean or spread replaces the forecast's; a mean alone keeps the forecast's relative spread. */
    private static @Nullable Forecast overridden(@Nullable Forecast own, ItemParameters parameters) {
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
            return new Forecast(mean, given, given, 0, 0, false);
        }
        return own.replacedBy(mean, spread == null ? own.spread(1) * mean / own.mean() : spread, false);
    }

    /** Returns the problem to solve for a forecast, with its spread multiplied by {@code factor}. */
    InventoryProblem item(ItemParameters on, Forecast coming, double factor) {
        return InventoryProblem.of(
                on,
                model.model(),
                DemandReader.scaled(model.shape(), coming.mean(), coming.spread(factor)),
                track.wholeUnits());
    }
}
