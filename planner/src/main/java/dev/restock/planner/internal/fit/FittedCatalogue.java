package dev.restock.planner.internal.fit;

import dev.restock.api.ForecastModel;
import dev.restock.planner.internal.allocation.AllocationCalibrator;
import dev.restock.planner.internal.calibration.Calibration;
import dev.restock.planner.internal.calibration.Calibrator;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.forecast.CatalogueForecast;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.sampling.CatalogueSample;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an item needs to know of its catalogue. It is small, immutable and can be sent to another machine.
 *
 * @param terms null without a goal for the whole catalogue
 */
public record FittedCatalogue(
        CatalogueForecast forecast,
        Calibration calibration,
        @Nullable FrontierTerms terms) implements Serializable {
    public static FittedCatalogue fit(
            InstalledPlugins installed,
            PlanningCalendar calendar,
            CatalogueSample sample,
            @Nullable FrontierTerms terms,
            ItemWorkers workers) {
        Calibration calibration = terms == null || terms.leastCost()
                ? Calibrator.calibrate(installed, calendar, sample, workers, (origins, found) -> found)
                : Calibrator.calibrate(
                        installed,
                        calendar,
                        AllocationCalibrator.atUsualFillRate(sample),
                        workers,
                        (origins, found) -> AllocationCalibrator.refine(origins, found, terms, workers));
        return new FittedCatalogue(
                CatalogueForecast.learn(installed, calendar, sample.items(), sample.usualHorizon()),
                calibration,
                terms);
    }

    public PlanningCalendar calendar() {
        return forecast.calendar();
    }

    /** Returns sentences on what was learned. */
    public List<String> summary(UnaryOperator<String> inputNames) {
        return Stream.concat(
                        forecast.models().values().stream().map(ForecastModel::describe),
                        Message.texts(calibration.messages(), inputNames).stream())
                .toList();
    }
}
