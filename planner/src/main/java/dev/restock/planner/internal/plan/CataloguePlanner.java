package dev.restock.planner.internal.plan;

import dev.restock.api.Values;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.fit.CatalogueFitter;
import dev.restock.planner.internal.fit.CatalogueSample;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Plans a catalogue in two passes: fit it from a sample, then plan each item on its own. */
public final class CataloguePlanner {
    /** Roughly the share of the work that fitting takes, for the progress. */
    private static final double FITTING_SHARE = 0.25;

    private CataloguePlanner() {}

    public static Plan plan(
            InstalledPlugins installed,
            SalesHistory history,
            Function<ItemKey, Values> fields,
            ItemWorkers workers,
            UnaryOperator<String> inputNames) {
        List<CatalogueSample.Member> sample = CatalogueSample.draw(history.items());
        ItemPlanner planner = new ItemPlanner(
                installed,
                fields,
                CatalogueFitter.fit(installed, history, sample, fields, workers.quiet()),
                inputNames);
        List<PlannedItem> items = workers.during(FITTING_SHARE, 1)
                .map(history.items().size(), i -> planner.plan(history.items().get(i)));
        return new CataloguePlan(history, AbcClassification.withAbc(items), planner, sample, workers.quiet());
    }
}
