package dev.restock.cli.internal.batch;

import dev.restock.api.InputException;
import dev.restock.api.PluginException;
import dev.restock.api.Values;
import dev.restock.cli.internal.input.InputFiles;
import dev.restock.cli.internal.input.OptionGroups;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.read.ItemRow;
import dev.restock.io.read.ItemTable;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.reading.Reading;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.parallel.Workers;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.SolvedCatalogue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Streams each item, under each combination of a sweep, through a job on worker threads. */
public final class ItemBatch {
    /** Works out one case, on any thread. It may throw {@link InputException}, which fails that case alone. */
    public interface CaseSolver {
        SolveRow run(long index, Values item, List<Object> varied);
    }

    /** Takes each row, on the caller's thread. */
    public interface Receiver {
        void accept(SolveRow row) throws IOException;
    }

    private final Invocation call;
    private final ItemOptions options;
    private final @Nullable Path file;
    private final Values common;
    private final ParameterSweep sweep;
    private Consumer<List<Reading>> onReading = readings -> {};
    private double shareRead = 1;
    private long itemsRead;
    private long submitted;
    private long received;

    /** Describes the cases; without a table {@code file}, the common values are the one item. */
    ItemBatch(Invocation call, ItemOptions options, @Nullable Path file, Values common) {
        this.call = call;
        this.options = options;
        this.file = file;
        this.common = common;
        this.sweep = new ParameterSweep(options.vary, call.restock().fields());
    }

    /** Sets who is told how the table is read, before any row is solved. */
    public void onReading(Consumer<List<Reading>> listener) {
        onReading = listener;
    }

    public Values common() {
        return common;
    }

    public ParameterSweep sweep() {
        return sweep;
    }

    public boolean isSingleItem() {
        return file == null;
    }

    public boolean isSingleCase() {
        return isSingleItem() && sweep.fields().isEmpty();
    }

    /** Returns what the summary calls a row. */
    public String noun() {
        return sweep.fields().isEmpty() ? "item" : "case";
    }

    /** Runs the job, counts its rows and hands them on in order. Returns what was read. */
    public List<String> run(String doing, CaseSolver job, StatusCounts counts, Receiver receiver) {
        List<String> summary = List.of();
        int threads = options.threads.count();
        try (Progress progress = new Progress(call.console(), doing);
                Workers<SolveRow> workers = new Workers<>(isSingleCase() ? 1 : threads, row -> {
                    counts.add(row.result());
                    try {
                        receiver.accept(row);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    progress.accept(shareRead * ++received / itemsRead / sweep.size());
                })) {
            if (file == null) {
                itemsRead = 1;
                ItemKey key = new ItemKey(common.getOr(Fields.ITEM, ""), common.getOr(Fields.LOCATION, ""));
                submit(workers, job, key, () -> common);
            } else {
                summary = submitTable(workers, job, file);
            }
            workers.finish();
        }
        return summary;
    }

    /** Solves all items together, which takes the whole table in memory, and hands on their rows in order. */
    public List<String> runForGoal(CatalogueGoal goal, StatusCounts counts, Receiver receiver) throws IOException {
        List<Values> items = new ArrayList<>();
        Map<Integer, Result> unreadable = new HashMap<>();
        List<String> summary = new ArrayList<>();
        if (file == null) {
            items.add(common);
        } else {
            summary.addAll(readTable(file, items, unreadable));
        }
        Restock restock = call.restock().withThreads(options.threads.count());
        SolvedCatalogue solved =
                call.step("Solving", bar -> restock.withProgress(bar).solve(items, goal));
        for (int i = 0; i < items.size(); i++) {
            Result result = unreadable.getOrDefault(i, solved.results().get(i));
            counts.add(result);
            receiver.accept(SolveRow.of(result, List.of()));
        }
        summary.addAll(solved.summary());
        return summary;
    }

    /** A row that cannot be read holds its place with no fields, and so has no part in the goal. */
    private List<String> readTable(Path path, List<Values> items, Map<Integer, Result> unreadable) {
        try (ItemTable table = open(path)) {
            for (ItemRow row = table.next(); row != null; row = table.next()) {
                try {
                    items.add(row.values().over(common));
                } catch (InputException e) {
                    unreadable.put(items.size(), Result.error(row.key(), e.getMessage()));
                    items.add(Values.NONE);
                }
            }
            return table.summary();
        }
    }

    private ItemTable open(Path path) {
        LongConsumer progress = InputFiles.share(List.of(path), share -> shareRead = share);
        TextOptions given = OptionGroups.given(options.table);
        ReadOptions reading =
                given.withProfile("items", given.main().progress(progress).build());
        Source source = InputFiles.source(call, path);
        if (!given.profiles().containsKey("items") && call.parsed().hasMatchedOption("--profile")) {
            throw new InputException("", "--profile", "has only a table of items to apply to here. Write items=FILE.");
        }
        ItemTable table = ItemTable.open(source, reading, call.restock().fields());
        try {
            onReading.accept(List.of(table.reading()));
            return table;
        } catch (InputException e) {
            table.close();
            throw e;
        }
    }

    private List<String> submitTable(Workers<SolveRow> workers, CaseSolver job, Path path) {
        try (ItemTable table = open(path)) {
            List<ItemRow> held = new ArrayList<>();
            for (ItemRow row = table.next(); row != null; row = table.next()) {
                itemsRead++;
                if (sweep.size() == 1) {
                    submit(workers, job, row);
                } else {
                    // A sweep waits for the table's end, so that one that is too large is refused at once.
                    refuseLargeSweep();
                    held.add(row);
                }
            }
            shareRead = 1;
            for (ItemRow row : held) {
                submit(workers, job, row);
            }
            return table.summary();
        }
    }

    private void refuseLargeSweep() {
        if (itemsRead * sweep.size() > ParameterSweep.MOST_ROWS) {
            throw new InputException(
                    "--vary",
                    "",
                    sweep.size() + " combinations for each item give more than " + ParameterSweep.MOST_ROWS
                            + " rows. Vary fewer values, or take fewer items with --where.");
        }
    }

    private void submit(Workers<SolveRow> workers, CaseSolver job, ItemRow row) {
        submit(workers, job, row.key(), () -> row.values().over(common));
    }

    private void submit(Workers<SolveRow> workers, CaseSolver job, ItemKey key, Supplier<Values> item) {
        for (int i = 0; i < sweep.size(); i++) {
            int combination = i;
            long index = submitted++;
            workers.submit(() -> {
                List<Object> varied = sweep.shown(combination);
                try {
                    return job.run(index, sweep.apply(combination, item.get()), varied);
                } catch (InputException | PluginException e) {
                    return SolveRow.of(Result.error(key, String.valueOf(e.getMessage())), varied);
                }
            });
        }
    }
}
