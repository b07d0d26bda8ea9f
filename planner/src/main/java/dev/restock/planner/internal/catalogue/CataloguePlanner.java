package dev.restock.planner.internal.catalogue;

import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.forecast.Forecaster;
import dev.restock.planner.internal.forecast.Span;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemNotes;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans a catalogue in two passes: learn from a sample of it, then plan each item on its own. */
public final class CataloguePlanner {
    /** Roughly the share of the work that learning takes, for the progress. */
    private static final double LEARNING_SHARE = 0.25;

    private final InstalledPlugins installed;
    private final SalesHistory history;
    private final Function<ItemKey, Values> fields;
    private final Workers workers;

    private CataloguePlanner(
            InstalledPlugins installed, SalesHistory history, Function<ItemKey, Values> fields, Workers workers) {
        this.installed = installed;
        this.history = history;
        this.fields = fields;
        this.workers = workers;
    }

    public static Plan plan(
            InstalledPlugins installed, SalesHistory history, Function<ItemKey, Values> fields, Workers workers) {
        List<Sample.Member> sample = Sample.draw(history.items());
        ItemPlanner planner = new CataloguePlanner(installed, history, fields, workers.quiet()).learn(sample);
        List<PlannedItem> items = workers.during(LEARNING_SHARE, 1)
                .map(history.items().size(), i -> planner.plan(history.items().get(i)));
        return new CataloguePlan(history, Classes.withAbc(items), planner, sample, workers.quiet());
    }

    private ItemPlanner learn(List<Sample.Member> sample) {
        List<ItemHistory> histories =
                sample.stream().map(Sample.Member::history).toList();
        List<ItemParameters> parameters = workers.mapUsable(
                histories.size(),
                i -> ItemPlanner.parameters(
                        installed,
                        history.period(),
                        fields.apply(histories.get(i).key()),
                        new ItemNotes()));
        Span span = usualSpan(parameters);
        // A fill rate is a promise about units; a stock-out ceiling or a shortage cost sets how many cycles run out.
        boolean byUnits = 2
                        * parameters.stream()
                                .filter(item -> item.targets().limitsShortage())
                                .count()
                >= parameters.size();
        Forecaster forecaster = Forecaster.learn(history.period(), history.length(), histories, span);
        ItemPlanner planner = new ItemPlanner(installed, history.period(), fields, forecaster, Adjustment.none("none"));
        int[] origins = Calibration.origins(history.length(), span);
        List<Probe> probes = workers.mapUsable(sample.size(), i -> probe(planner, sample.get(i), origins, byUnits));
        if (probes.isEmpty()) {
            return planner.with(Adjustment.none("off"));
        }
        return planner.with(
                origins.length == 0
                        ? Adjustment.none("none, as the history is too short against the lead time to replay")
                        : Calibration.find(probes, history, origins[0], byUnits, workers));
    }

    /** Returns the span of the item with the median exposure. */
    private static Span usualSpan(List<ItemParameters> parameters) {
        List<Span> spans = parameters.stream()
                .map(Subject::span)
                .sorted(Comparator.comparingDouble(Span::exposure))
                .toList();
        return spans.isEmpty() ? new Span(1, 1) : spans.get(spans.size() / 2);
    }

    private @Nullable Probe probe(ItemPlanner planner, Sample.Member member, int[] origins, boolean byUnits) {
        Subject subject =
                planner.subject(member.history(), fields.apply(member.history().key()), new ItemNotes());
        return subject == null || !ItemPlanner.isCalibrated(subject)
                ? null
                : new Probe(
                        subject,
                        PolicyOptimizer.decide(planner.item(subject, subject.parameters())),
                        member.weight(),
                        origins,
                        byUnits);
    }
}
