package dev.restock.benchmarks;

import dev.restock.api.Values;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Algorithm 3.2 on the paper's 96 rows, against a whole {@code solve} by one method, from fields to result. */
@State(Scope.Thread)
public class GridBenchmark {
    static final int PRINTED_STEPS = 500;

    @Param("published")
    public String method = "";

    @Param({"500", "50000"})
    public int steps;

    private final List<PrintedGrid> rows = PrintedGrid.rows();
    private List<Values> items = List.of();

    @Setup
    public void prepare() {
        String extra = "method=" + method + (method.equals("published") ? " grid_points=" + steps : "");
        items = rows.stream().map(row -> row.values(extra)).toList();
        // An item that is refused would be timed as very fast.
        items.forEach(item -> InstalledProduct.RESTOCK.solve(item).policyOrThrow());
    }

    @Benchmark
    @OperationsPerInvocation(PrintedGrid.ROWS)
    public void shipped(Blackhole sink) {
        items.forEach(item -> sink.consume(InstalledProduct.RESTOCK.solve(item)));
    }

    @Benchmark
    @OperationsPerInvocation(PrintedGrid.ROWS)
    public void baseline(Blackhole sink) {
        rows.forEach(row -> sink.consume(row.search(steps)));
    }
}
