package dev.restock.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;

/** Seeded input files for the whole jobs. */
final class InputGenerator {
    static final int WEEKS = 104;

    private static final int SUPPLIERS = 500;

    private static final LocalDate FIRST_MONDAY = LocalDate.of(2024, 1, 1);

    private InputGenerator() {}

    /**
     * Writes a line for each item and week with a sale, ordered by date: about 70 lines an item. Levels run from a unit
     * a month to thousands a week, a third of the items have a season, and weeks vary by a gamma factor.
     */
    static void sales(Path file, int items) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] factors = new GammaDistribution(new Well19937c(1), 2, 0.5).sample(1 << 16);
        double[] levels = levels(items, random);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("item,date,quantity\n");
            for (int week = 0; week < WEEKS; week++) {
                String date = "," + FIRST_MONDAY.plusWeeks(week) + ",";
                double season = 1 + 0.4 * Math.sin(2 * Math.PI * week / 52);
                for (int item = 0; item < items; item++) {
                    long quantity = poisson(
                            levels[item] * (item % 3 == 0 ? season : 1) * factors[random.nextInt(factors.length)],
                            random);
                    if (quantity > 0) {
                        out.write("SKU" + item + date + quantity + "\n");
                    }
                }
            }
        }
    }

    /** Counts arrivals while that is short; a large count is near enough normal. */
    private static long poisson(double mean, SplittableRandom random) {
        if (mean > 30) {
            return Math.round(random.nextGaussian(mean, Math.sqrt(mean)));
        }
        long count = 0;
        for (double time = random.nextExponential(); time < mean && count < 1000; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** Writes items with normal demand; with {@code levers}, also a mixture, defects, a target and three components. */
    static void items(Path file, int rows, boolean levers) throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("item,demand_mean,demand_sd,order_cost,holding_cost,lost_sale_cost,"
                    + (levers
                            ? "mixture_weight,mixture_separation,defect_rate,stockout_probability,lead_time_components\n"
                            : "lead_time_days\n"));
            for (int row = 0; row < rows; row++) {
                double mean = Math.pow(1000, random.nextDouble());
                double holding = 0.2 * Math.pow(300, random.nextDouble());
                String rest = levers
                        ? cents(random.nextDouble()) + "," + cents(random.nextDouble(-5, 5)) + ","
                                + cents(random.nextDouble(0.2)) + ",0.1,20:6:" + cents(random.nextDouble(1)) + "|20:6:"
                                + cents(random.nextDouble(3)) + "|16:9:" + cents(random.nextDouble(9))
                        : Integer.toString(random.nextInt(3, 60));
                out.write("SKU" + row + "," + cents(mean) + "," + cents(mean * random.nextDouble(0.1, 1)) + ","
                        + random.nextInt(5, 500) + "," + cents(holding) + ","
                        + cents(holding * random.nextDouble(0.5, 15)) + "," + rest + "\n");
            }
        }
    }

    /**
     * Writes the tables that go with {@link #sales}. prices.csv has a price for each item, costs.csv adds a margin and a
     * lead time, and stock.csv adds stock and a supplier. open.csv has an order for every third item, and suppliers.csv
     * a least order for each supplier.
     */
    static void purchasing(Path folder, int items) throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        double[] levels = levels(items, new SplittableRandom(1));
        StringBuilder prices = new StringBuilder("item,unit_cost\n");
        StringBuilder costs = new StringBuilder("item,unit_cost,lost_sale_cost,lead_time_days\n");
        StringBuilder stock = new StringBuilder("item,unit_cost,lost_sale_cost,lead_time_days,on_hand,supplier\n");
        StringBuilder open = new StringBuilder("item,quantity,due_date\n");
        for (int item = 0; item < items; item++) {
            double price = 0.5 * Math.pow(100, random.nextDouble());
            int leadTime = random.nextInt(7, 29);
            String priced = "SKU" + item + "," + cents(price);
            String costed = priced + "," + cents(price * random.nextDouble(0.3, 1)) + "," + leadTime;
            prices.append(priced + "\n");
            costs.append(costed + "\n");
            stock.append(
                    costed + "," + Math.round(levels[item] * random.nextDouble(12)) + ",S" + item % SUPPLIERS + "\n");
            if (item % 3 == 0) {
                LocalDate due = FIRST_MONDAY.plusWeeks(WEEKS).plusDays(random.nextInt(leadTime));
                open.append("SKU" + item + "," + (1 + Math.round(4 * levels[item])) + "," + due + "\n");
            }
        }
        StringBuilder suppliers = new StringBuilder("supplier,min_order_value,supplier_order_cost\n");
        for (int supplier = 0; supplier < Math.min(items, SUPPLIERS); supplier++) {
            suppliers.append("S" + supplier + "," + random.nextInt(100, 2000) + "," + random.nextInt(10, 80) + "\n");
        }
        Files.writeString(folder.resolve("prices.csv"), prices);
        Files.writeString(folder.resolve("costs.csv"), costs);
        Files.writeString(folder.resolve("stock.csv"), stock);
        Files.writeString(folder.resolve("open.csv"), open);
        Files.writeString(folder.resolve("suppliers.csv"), suppliers);
    }

    /** Writes stock for a history with an item a row: up to eight weeks of its last quarter's sales. */
    static void stockFor(Path history, Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(4);
        List<String> lines = Files.readAllLines(history);
        write(file, "item,on_hand", lines.size() - 1, row -> {
            String[] cells = lines.get(row + 1).split(",", -1);
            double weekly = Arrays.stream(cells, cells.length - 13, cells.length)
                    .mapToDouble(cell -> cell.isEmpty() ? 0 : Double.parseDouble(cell))
                    .average()
                    .orElseThrow();
            return cells[0] + "," + Math.round(weekly * random.nextDouble(8));
        });
    }

    /** Writes shop-wide events of one to three days, past and coming. Each name comes twice. */
    static void events(Path file, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        write(file, "event,from,to", rows, row -> {
            LocalDate from = FIRST_MONDAY.plusDays(random.nextInt(7 * (WEEKS + 13)));
            return "Event " + row / 2 + "," + from + "," + from.plusDays(random.nextInt(3));
        });
    }

    /** Writes offers for the items in turn: one from each of several suppliers, in two lots. */
    static void offers(Path file, int items, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        write(file, "item,supplier,min_quantity,price,lead_time_days", rows, row -> {
            int supplier = row / items / 2;
            int large = row / items % 2;
            return "SKU" + row % items + ",S" + supplier + "," + 100 * large + ","
                    + cents(random.nextDouble(10, 11) - large) + "," + (7 + supplier % 21);
        });
    }

    /** Writes past deliveries of the items of {@link #purchasing}. */
    static void receipts(Path file, int items, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(7);
        write(file, "item,supplier,order_date,received_date,quantity", rows, row -> {
            LocalDate ordered = FIRST_MONDAY.plusDays(random.nextInt(7 * WEEKS - 40));
            return "SKU" + row % items + ",S" + row % items % SUPPLIERS + "," + ordered + ","
                    + ordered.plusDays(random.nextInt(7, 40)) + "," + random.nextInt(1, 200);
        });
    }

    private static void write(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        Files.write(
                file,
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    /** Returns each item's mean sales a week. */
    private static double[] levels(int items, SplittableRandom random) {
        return DoubleStream.generate(() -> Math.exp(random.nextGaussian(0.5, 1.7)))
                .limit(items)
                .toArray();
    }

    private static double cents(double amount) {
        return Math.round(100 * amount) / 100.0;
    }
}
