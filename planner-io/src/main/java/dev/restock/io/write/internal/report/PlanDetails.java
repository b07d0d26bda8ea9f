package dev.restock.io.write.internal.report;

import dev.restock.api.Estimator;
import dev.restock.api.InputException;
import dev.restock.api.MixtureFit;
import dev.restock.api.PluginException;
import dev.restock.planner.Restock;
import dev.restock.planner.parallel.Workers;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the charts of a plan's items, which takes about as long as planning them. */
record PlanDetails(Plan plan, Restock planner, int threads, DoubleConsumer progress) {
    /** Returns the detail of each of these indices of the plan. */
    Map<Integer, ItemDetail> of(Collection<Integer> indices) {
        List<Integer> wanted = List.copyOf(indices);
        var details = Workers.map(
                threads, wanted.size(), place -> Map.entry(wanted.get(place), detail(wanted.get(place))), progress);
        return details.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private ItemDetail detail(int index) {
        PlannedItem item = plan.items().get(index);
        Policy policy = item.result().policy();
        ItemDetail detail = new ItemDetail().history(item.history()).policy(policy);
        if (policy == null) {
            return detail;
        }
        detail.forecast(
                plan.forecast(index, ItemDetail.periodsAhead(plan.history().period())));
        double[] sample = item.history().known();
        if (sample.length > 0) {
            detail.histogram(fit(sample)).stock(plan.replayedStock(index));
        }
        return detail.leadTimes(plan.leadTimes(index), policy);
    }

    /** The histogram does without the mixture where no estimator gives one. */
    private @Nullable MixtureFit fit(double[] sample) {
        try {
            return planner.fit(sample, Estimator.Variances.COMMON);
        } catch (PluginException | InputException e) {
            return null;
        }
    }
}
