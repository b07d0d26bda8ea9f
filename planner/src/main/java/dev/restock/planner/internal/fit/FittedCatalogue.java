package dev.restock.planner.internal.fit;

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
        CatalogueForecast forecast =
                CatalogueForecast.learn(installed, calendar, sample.items(), sample.usualHorizon());
        Calibration calibration = terms == null || terms.leastCost()
                ? Calibrator.calibrate(installed, forecast, sample, workers, (origins, found) -> found)
                : Calibrator.calibrate(
                        installed,
                        forecast,
                        AllocationCalibrator.atUsualFillRate(sample),
                        workers,
                        (origins, found) -> AllocationCalibrator.refine(origins, found, terms, workers));
        return new FittedCatalogue(forecast, calibration, terms);
    }

    public PlanningCalendar calendar() {
        return forecast.calendar();
    }

    /** Returns sentences on what was learned. */
    public List<String> summary(UnaryOperator<String> inputNames) {
        return Stream.concat(
                        forecast.summary(inputNames).stream(),
                        Message.texts(calibration.messages(), inputNames).stream())
                .toList();
    }
}
