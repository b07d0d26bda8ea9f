package dev.restock.spark.internal.stage;

import dev.restock.planner.history.Period;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.fit.FittedCatalogue;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.plan.FittedRun;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.purchasing.CycleCosts;
import dev.restock.planner.internal.purchasing.SupplierCycles;
import dev.restock.planner.internal.sampling.CatalogueSample;
import dev.restock.planner.internal.sampling.PriceSample;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.spark.internal.job.JobOptions;
import dev.restock.spark.internal.job.Machine;
import dev.restock.spark.internal.job.Passes;
import dev.restock.spark.internal.part.CataloguePart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * A catalogue's parts after the stages that see the whole of it. It follows {@link FittedRun#of}, with a pass over the
 * parts for each of its steps. Only the sample comes to the driver.
 */
public record FittedParts(
        SparkSession spark, JobOptions options, JavaRDD<CataloguePart> parts, FittedCatalogue fitted) {
    private record Overview(
            PlanningCalendar calendar, long size, CatalogueSample.Census census, List<CycleCosts> cycleCosts)
            implements Serializable {
        static Overview of(CataloguePart part) {
            ResolvedCatalogue items = part.items();
            return new Overview(
                    items.calendar(),
                    items.size(),
                    CatalogueSample.Census.of(items),
                    SupplierCycles.costsOf(items, Machine.TASK));
        }

        Overview plus(Overview other) {
            return new Overview(
                    calendar,
                    size + other.size,
                    census.plus(other.census),
                    SupplierCycles.bySupplier(Stream.concat(cycleCosts.stream(), other.cycleCosts.stream())));
        }
    }

    private record Drawn(CatalogueItem item, double weight) implements Serializable {}

    public static FittedParts of(SparkSession spark, JobOptions options, JavaRDD<CataloguePart> read) {
        Overview whole = Passes.reduce(read, Overview::of, Overview::plus);
        SupplierCycles cycles = SupplierCycles.of(whole.cycleCosts.stream());
        JavaRDD<CataloguePart> parts = read.map(part -> part.with(cycles.addTo(part.items())));
        InstalledPlugins installed = Machine.installed();
        Period period = whole.calendar.period();
        CatalogueSample sample = sample(parts, whole.census, period);
        CatalogueGoal goal = options.goal();
        FrontierTerms terms = goal == null
                ? null
                : FittedRun.termsOf(
                        goal,
                        sample,
                        whole.size,
                        () -> priceSample(parts).parameters(installed, period),
                        JobOptions::flagOf);
        ItemWorkers workers = new ItemWorkers(Runtime.getRuntime().availableProcessors(), share -> {});
        return new FittedParts(
                spark, options, parts, FittedCatalogue.fit(installed, whole.calendar, sample, terms, workers));
    }

    private static CatalogueSample sample(JavaRDD<CataloguePart> parts, CatalogueSample.Census census, Period period) {
        List<List<Drawn>> drawn = Passes.collect(
                parts,
                part -> CatalogueSample.draw(Machine.installed(), part.items(), census, Machine.TASK).members().stream()
                        .map(member -> new Drawn(member.item(), member.weight()))
                        .toList());
        return new CatalogueSample(drawn.stream()
                .flatMap(List::stream)
                .map(member -> CatalogueSample.member(Machine.installed(), member.item, period, member.weight))
                .toList());
    }

    private static PriceSample priceSample(JavaRDD<CataloguePart> parts) {
        return Passes.reduce(
                parts, part -> PriceSample.draw(Machine.installed(), part.items(), Machine.TASK), PriceSample::merge);
    }

    /** Returns the planner of this machine. */
    static ItemPlanner planner(FittedCatalogue fitted) {
        return new ItemPlanner(Machine.installed(), fitted, JobOptions::flagOf);
    }

    /** Returns sentences on the plugins that were left out, and on what was learned. */
    List<String> findings() {
        List<String> findings = new ArrayList<>(Machine.installed().plugins().problems());
        findings.addAll(fitted.summary(JobOptions::flagOf));
        return findings;
    }
}
