package dev.restock.planner.internal.plan;

import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.fit.FittedCatalogue;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.policy.PeriodForecasts;
import dev.restock.planner.internal.sampling.CatalogueSample;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Forecast;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A request after the stages that see the whole catalogue. From here on, each item goes its own way.
 *
 * @param workers their progress is that of the work which is left
 */
public record FittedRun(ResolvedCatalogue catalogue, CatalogueSample sample, ItemPlanner planner, ItemWorkers workers) {
    /** Roughly the share of the work that fitting takes, for the progress. */
    private static final double FITTING_SHARE = 0.25;

    public static FittedRun of(
            InstalledPlugins installed, PlanRequest request, ItemWorkers workers, UnaryOperator<String> inputNames) {
        ResolvedCatalogue catalogue = new ResolvedCatalogue(request);
        CatalogueSample sample = CatalogueSample.draw(installed, catalogue, workers.quiet());
        FittedCatalogue fitted = FittedCatalogue.fit(installed, catalogue.calendar(), sample, workers.quiet());
        return new FittedRun(
                catalogue, sample, new ItemPlanner(installed, fitted, inputNames), workers.during(FITTING_SHARE, 1));
    }

    public Plan plan() {
        List<PlannedItem> items = workers.map(
                catalogue.size(), i -> planner.plan(catalogue.history().items().get(i), () -> catalogue.item(i)));
        return new CataloguePlan(this, AbcClassification.withAbc(items));
    }

    public Forecast forecast(int periods) {
        return new Forecast(catalogue.history(), workers.map(catalogue.size(), i -> forecast(i, periods)), summary());
    }

    /** Returns sentences on the rows that match no item, and on what was learned. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(Message.texts(catalogue.summary(), planner.inputNames()));
        summary.addAll(planner.fitted().summary(planner.inputNames()));
        return summary;
    }

    ItemForecast forecast(int index, int periods) {
        return PeriodForecasts.of(
                planner, catalogue.history().items().get(index).key(), () -> catalogue.item(index), periods);
    }
}
