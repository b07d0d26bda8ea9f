package dev.restock.benchmarks;

import dev.restock.api.DemandParameters;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Any demand plugin by name: the calls that the planner makes most, and whole solves with it. */
@State(Scope.Thread)
public class DemandBenchmark {
    private static final int CASES = 64;

    @Param("gamma")
    public String model = "";

    /** The plugin's own fields, as {@code field=value} pairs. */
    @Param("period=week")
    public String fields = "";

    private final LeadTimeDemand[] demands = new LeadTimeDemand[CASES];
    private final SplittableRandom levels = new SplittableRandom(4);
    private final List<Values> optimal = new ArrayList<>();
    private final List<Values> operational = new ArrayList<>();

    /** Draws means from 1 to 300 a week and lead times from 1 to 8 weeks. */
    @Setup
    public void prepare() {
        Random random = new Random(3);
        for (int i = 0; i < CASES; i++) {
            double mean = Math.pow(300, random.nextDouble());
            double spread = Math.sqrt(mean + Math.pow(mean * random.nextDouble(0.1, 0.8), 2));
            int weeks = random.nextInt(1, 9);
            Values item = InstalledProduct.values(fields)
                    .over(InstalledProduct.values("order_cost=20 holding_cost=1 fill_rate=0.95 demand_model=" + model
                            + " demand_mean=" + mean + " demand_sd=" + spread + " lead_time_days=" + 7 * weeks));
            demands[i] = InstalledProduct.model(model)
                    .demand(DemandParameters.of(mean, spread, item))
                    .over(weeks);

            optimal.add(item);
            operational.add(item.with(Fields.METHOD, Method.OPERATIONAL).with(Fields.REVIEW_DAYS, 1.0));
        }
    }

    /** A new level for each call, so that a plugin's cache helps no more than it does in a search. */
    private double level(int i) {
        return demands[i].mean() + levels.nextDouble(3) * demands[i].standardDeviation();
    }

    @Benchmark
    @OperationsPerInvocation(CASES)
    public void expectedShortage(Blackhole sink) {
        for (int i = 0; i < CASES; i++) {
            sink.consume(demands[i].expectedShortage(level(i)));
        }
    }

    @Benchmark
    @OperationsPerInvocation(CASES)
    public void shortageIntegral(Blackhole sink) {
        for (int i = 0; i < CASES; i++) {
            double level = level(i);
            sink.consume(demands[i].shortageIntegral(level, level + demands[i].mean()));
        }
    }

    @Benchmark
    @OperationsPerInvocation(CASES)
    public void solveOptimal(Blackhole sink) {
        optimal.forEach(
                item -> sink.consume(InstalledProduct.RESTOCK.solve(item).policyOrThrow()));
    }

    @Benchmark
    @OperationsPerInvocation(CASES)
    public void solveOperational(Blackhole sink) {
        operational.forEach(
                item -> sink.consume(InstalledProduct.RESTOCK.solve(item).policyOrThrow()));
    }
}
