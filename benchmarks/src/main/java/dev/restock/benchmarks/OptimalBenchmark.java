package dev.restock.benchmarks;

import dev.restock.api.Values;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A whole {@code solve} by the method {@code optimal} against the printed grid, on the paper's 96 rows. */
@State(Scope.Thread)
public class OptimalBenchmark {
    static final int PRINTED_STEPS = 500;

    private final List<PrintedGrid> rows = PrintedGrid.rows();
    private final List<Values> items =
            rows.stream().map(row -> row.values("method=optimal")).toList();

    @Benchmark
    @OperationsPerInvocation(PrintedGrid.ROWS)
    public void shipped(Blackhole sink) {
        items.forEach(item -> sink.consume(InstalledProduct.RESTOCK.solve(item)));
    }

    @Benchmark
    @OperationsPerInvocation(PrintedGrid.ROWS)
    public void baseline(Blackhole sink) {
        rows.forEach(row -> sink.consume(row.search(PRINTED_STEPS)));
    }
}
