package dev.restock.planner.internal.fit;

import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.calibration.CalibrationReplay;
import dev.restock.planner.internal.calibration.Calibrator;
import dev.restock.planner.internal.forecast.CatalogueForecast;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ParametersReader;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Learns the {@link FittedCatalogue} from a sample. */
public final class CatalogueFitter {
    private CatalogueFitter() {}

    public static FittedCatalogue fit(
            InstalledPlugins installed,
            SalesHistory history,
            List<CatalogueSample.Member> sample,
            Function<ItemKey, Values> fields,
            ItemWorkers workers) {
        Function<ItemHistory, ItemParameters> reader = item -> ParametersReader.read(
                installed, fields.apply(item.key()), ParametersReader.Job.PLAN, history.period(), new ItemNotes());
        // An item whose fields are wrong is reported when it is planned.
        List<ItemParameters> parameters = workers.attempt(
                        sample.size(), i -> reader.apply(sample.get(i).history()))
                .results();
        ForecastHorizon horizon = usualHorizon(parameters);
        // A fill rate is a promise about units; a stock-out ceiling or a shortage cost sets how many cycles run out.
        boolean byUnits = 2
                        * parameters.stream()
                                .filter(item -> item.targets().limitsShortage())
                                .count()
                >= parameters.size();
        List<DemandSeries> series = sample.stream()
                .map(member -> CatalogueForecast.seriesOf(member.history()))
                .toList();
        Map<String, ForecastModel> models = new TreeMap<>();
        for (Forecaster forecaster : workers.attempt(
                        parameters.size(),
                        i -> installed.forecaster(parameters.get(i).values()))
                .results()) {
            models.computeIfAbsent(
                    forecaster.name(),
                    name -> forecaster.learn(series, history.period().perYear(), history.length(), horizon));
        }
        CatalogueForecast forecast = new CatalogueForecast(history.period(), models);
        int[] origins = Calibrator.origins(history.length(), horizon);
        ItemWorkers.Attempts<CalibrationReplay> replays = workers.attempt(sample.size(), i -> {
            ItemHistory item = sample.get(i).history();
            ForecastedItem subject =
                    ForecastedItem.prepare(installed, forecast, item, reader.apply(item), new ItemNotes());
            return subject == null || !subject.isCalibrated()
                    ? null
                    : new CalibrationReplay(
                            subject,
                            PolicyOptimizer.decide(subject.item(subject.parameters(), subject.forecast(), 1)),
                            sample.get(i).weight(),
                            origins,
                            byUnits);
        });
        return new FittedCatalogue(forecast, Calibrator.calibrate(replays, history, origins, byUnits, workers));
    }

    /** Returns the horizon of the item with the median protection interval. */
    private static ForecastHorizon usualHorizon(List<ItemParameters> parameters) {
        List<ForecastHorizon> horizons = parameters.stream()
                .map(ForecastedItem::horizon)
                .sorted(Comparator.comparingDouble(ForecastHorizon::protectionPeriods))
                .toList();
        return horizons.isEmpty() ? new ForecastHorizon(1, 1) : horizons.get(horizons.size() / 2);
    }
}
