package dev.restock.benchmarks.service;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A public history whose last third is held out. Only items that sold in two of the earlier periods are kept.
 *
 * @param sales by item and period; NaN where unknown
 * @param prices each item's own, or else drawn from a lognormal distribution
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record HeldOutSales(DataSet set, double[][] sales, double[] prices) {
    /**
     * A file with an item a row and a period a column, and the terms that it is scored on.
     *
     * @param periods how many of its first periods to use; 0 for all
     * @param leadTime in periods
     * @param lot in periods of mean demand
     */
    record DataSet(String name, String file, Period period, int periods, int leadTime, int lot) {}

    static HeldOutSales read(Path folder, DataSet set) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(set.file + ".csv"));
        String[] header = lines.get(0).split(",", -1);
        int[] columns = IntStream.range(0, header.length)
                .filter(column -> header[column].matches("\\d{4}-.*|[WM]\\d+"))
                .limit(set.periods > 0 ? set.periods : Integer.MAX_VALUE)
                .toArray();
        Map<String, Double> listed = listedPrices(folder.resolve(set.file + "-items.csv"));
        Random random = new Random(1);
        List<double[]> sales = new ArrayList<>();
        List<Double> prices = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double[] row = Arrays.stream(columns)
                    .mapToDouble(column -> cells[column].isEmpty() ? Double.NaN : Double.parseDouble(cells[column]))
                    .toArray();
            boolean mostlyKnown = 10 * Arrays.stream(row).filter(Double::isNaN).count() < row.length;
            if (mostlyKnown
                    && Arrays.stream(row, 0, row.length * 2 / 3)
                                    .filter(sold -> sold > 0)
                                    .count()
                            >= 2) {
                sales.add(row);
                prices.add(
                        listed.getOrDefault(cells[0], Math.exp(random.nextGaussian(listed.isEmpty() ? 3 : 0.7, 1.3))));
            }
        }
        return new HeldOutSales(
                set,
                sales.toArray(double[][]::new),
                prices.stream().mapToDouble(price -> price).toArray());
    }

    private static Map<String, Double> listedPrices(Path file) throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of("");
        int column = List.of(lines.get(0).split(",", -1)).indexOf("unit_cost");
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> column >= 0 && !cells[column].isEmpty() && Double.parseDouble(cells[column]) > 0)
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.parseDouble(cells[column])));
    }

    HeldOutSales withEqualPrices() {
        return new HeldOutSales(
                set, sales, Arrays.stream(prices).map(price -> 1).toArray());
    }

    int periods() {
        return sales[0].length;
    }

    int firstHeldOut() {
        return periods() * 2 / 3;
    }

    /** Returns an item's known sales before a period. */
    double[] known(int item, int origin) {
        return Arrays.stream(sales[item], 0, origin)
                .filter(sold -> !Double.isNaN(sold))
                .toArray();
    }

    /** Returns the history before a period, with the items' indices as their codes. */
    SalesHistory until(int origin) {
        return SalesHistory.of(
                set.period,
                IntStream.range(0, sales.length)
                        .mapToObj(item -> ItemHistory.of(
                                ItemKey.of(Integer.toString(item)), "", Arrays.copyOf(sales[item], origin)))
                        .toList());
    }
}
