package dev.restock.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Prints the time and the heap of jobs at two sizes, ten times apart. */
final class MemoryBenchmark {
    private static final int AMPLE_MEGABYTES = 1024;
    private static final int LEAST_MEGABYTES = 32;
    private static final String SIDE_TABLE = "more.csv";

    /** A heap in which a job takes this many times as long counts as too small. */
    private static final int SLOWEST = 3;

    /** Writes the inputs of one size. */
    private interface Inputs {
        void write(int size) throws IOException;
    }

    private final Path checkout;
    private final Path folder;
    private final boolean quick;

    MemoryBenchmark(Path checkout, boolean quick) throws IOException {
        this.checkout = checkout;
        this.folder = Launch.folderIn(checkout);
        this.quick = quick;
    }

    void run() throws IOException, InterruptedException {
        Launch.ofRestock(checkout, "--version", "").seconds(folder); // lets the launcher build
        System.out.println(
                "\n| Job | Size | Seconds | Heap, MB | Ten times the size: seconds | Heap, MB |\n| --- | --- | --- | --- | --- | --- |");
        int items = quick ? 20 : 2_000;
        job("`plan`", "items", 10_000, this::catalogue, JobBenchmark.PLAIN + " -o out.csv");
        job("`order`", "items", 10_000, this::catalogue, JobBenchmark.ORDER);
        Path table = folder.resolve(SIDE_TABLE);
        catalogue(20);
        orderWith(20, "events", 2_000, rows -> InputGenerator.events(table, rows));
        catalogue(items);
        orderWith(items, "events", 100, rows -> InputGenerator.events(table, rows));
        orderWith(items, "offers", 8_000, rows -> InputGenerator.offers(table, items, rows));
        orderWith(items, "receipts", 20_000, rows -> InputGenerator.receipts(table, items, rows));
    }

    /** Orders for the catalogue in the folder, with a side table of some kind. */
    private void orderWith(int items, String kind, int rows, Inputs table) throws IOException, InterruptedException {
        job(
                String.format(Locale.ROOT, "`order` of %,d items", items),
                kind,
                rows,
                table,
                JobBenchmark.ORDER + " --" + kind + " " + SIDE_TABLE);
    }

    private void catalogue(int items) throws IOException {
        InputGenerator.sales(folder.resolve("sales.csv"), items);
        InputGenerator.purchasing(folder, items);
    }

    private void job(String name, String unit, int size, Inputs inputs, String call)
            throws IOException, InterruptedException {
        int small = quick ? size / 100 : size;
        inputs.write(small);
        String first = measure(call);
        String second = " | ";
        if (!quick) {
            inputs.write(10 * small);
            second = measure(call);
        }
        System.out.printf(Locale.ROOT, "| %s | %,d %s | %s | %s |%n", name, small, unit, first, second);
    }

    /** Returns the time in an ample heap, and the smallest heap that will do, by halving. */
    private String measure(String call) throws IOException, InterruptedException {
        double seconds = within(AMPLE_MEGABYTES, call).seconds(folder);
        int heap = AMPLE_MEGABYTES;
        while (!quick
                && heap > LEAST_MEGABYTES
                && within(heap / 2, call)
                        .secondsWithin(folder, (long) Math.ceil(SLOWEST * seconds))
                        .isPresent()) {
            heap /= 2;
        }
        return String.format(Locale.ROOT, "%.1f | %,d", seconds, heap);
    }

    private Launch within(int megabytes, String call) {
        return Launch.ofRestock(checkout, call, "-Xmx" + megabytes + "m");
    }
}
