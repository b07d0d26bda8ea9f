import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Generates a chain's catalogue: products in 100 stores, with 104 weeks of sales, suppliers and prices. An item's number
 * alone decides its figures. Arguments: the number of items, a folder, and the tables to write, of sales.parquet,
 * lines.parquet, items.parquet, sales.csv and items.csv.
 */
public final class GenerateCatalogue {
    private static final int STORES = 100;
    private static final int WEEKS = 104;
    private static final int SUPPLIERS = 500;
    private static final int ITEMS_A_FILE = 50_000;
    private static final double[] SEASON = IntStream.range(0, WEEKS)
            .mapToDouble(week -> 1 + 0.3 * Math.sin(2 * Math.PI * week / 52))
            .toArray();
    private static final List<String> MONDAYS = IntStream.range(0, WEEKS)
            .mapToObj(week -> LocalDate.of(2025, 1, 6).plusWeeks(week).toString())
            .toList();

    /** Gives the rows of the item with a number. */
    private interface Rows extends Serializable {
        List<Row> of(long number);
    }

    private record Table(StructType columns, Rows rows) {}

    public static void main(String[] args) throws IOException {
        long count = Long.parseLong(args[0]);
        for (String name : List.of(args).subList(2, args.length)) {
            Table table = table(name.substring(0, name.indexOf('.')));
            if (name.endsWith(".csv")) {
                writeCsv(table, count, Path.of(args[1], name));
            } else {
                writeParquet(table.columns, table.rows, count, args[1] + "/" + name);
            }
        }
    }

    private static void writeCsv(Table table, long count, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", table.columns.fieldNames()) + "\n");
            for (long number = 0; number < count; number++) {
                for (Row row : table.rows.of(number)) {
                    out.write(row.mkString("", ",", "\n"));
                }
            }
        }
    }

    private static void writeParquet(StructType columns, Rows rows, long count, String folder) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        JavaRDD<Long> numbers = spark.range(0, count, 1, (int) Math.max(2, count / ITEMS_A_FILE))
                .toJavaRDD();
        spark.createDataFrame(numbers.flatMap(number -> rows.of(number).iterator()), columns)
                .write()
                .parquet(folder);
    }

    private static Table table(String name) {
        StructType columns = new StructType().add("item", DataTypes.StringType).add("location", DataTypes.StringType);
        if (name.equals("items")) {
            return new Table(
                    columns.add("supplier", DataTypes.StringType)
                            .add("unit_cost", DataTypes.DoubleType)
                            .add("lead_time_days", DataTypes.IntegerType),
                    number -> List.of(item(number)));
        }
        if (name.equals("lines")) {
            return new Table(
                    columns.add("date", DataTypes.StringType).add("quantity", DataTypes.IntegerType),
                    number -> lines(sales(number)));
        }
        for (String monday : MONDAYS) {
            columns = columns.add(monday, DataTypes.IntegerType);
        }
        return new Table(columns, number -> List.of(sales(number)));
    }

    /** Mean weekly sales are log-normal around one unit, so that most items are slow. */
    private static double rate(long number) {
        return Math.min(200, Math.exp(1.2 * new SplittableRandom(-number - 1).nextGaussian()));
    }

    private static Row item(long number) {
        SplittableRandom product = new SplittableRandom(number / STORES);
        return RowFactory.create(
                "P" + number / STORES,
                "S" + number % STORES,
                "V" + product.nextInt(SUPPLIERS),
                product.nextInt(100, 5000) / 100.0,
                7 * product.nextInt(1, 5));
    }

    private static Row sales(long number) {
        SplittableRandom random = new SplittableRandom(number);
        List<Object> cells = new ArrayList<>(List.of("P" + number / STORES, "S" + number % STORES));
        double rate = rate(number);
        for (int week = 0; week < WEEKS; week++) {
            cells.add(poisson(rate * SEASON[week] * Math.exp(0.3 * random.nextGaussian()), random));
        }
        return RowFactory.create(cells.toArray());
    }

    /** Counts the arrivals within one unit of time. */
    private static int poisson(double mean, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** A week without a sale has no line. */
    private static List<Row> lines(Row sales) {
        return IntStream.range(0, WEEKS)
                .filter(week -> sales.getInt(2 + week) > 0)
                .mapToObj(week -> RowFactory.create(sales.get(0), sales.get(1), MONDAYS.get(week), sales.get(2 + week)))
                .toList();
    }
}
