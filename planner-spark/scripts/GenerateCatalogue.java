import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Generates a chain's catalogue: products in 100 stores, with 104 weeks of sales, prices and stock. An item's number
 * alone decides its figures. Arguments: the number of items, a folder, and the tables to write, of sales.parquet,
 * lines.parquet, items.parquet, sales.csv and items.csv.
 */
public final class GenerateCatalogue {
    private static final int STORES = 100;
    private static final int WEEKS = 104;
    private static final int SUPPLIERS = 500;
    private static final int ITEMS_A_FILE = 50_000;
    private static final List<String> MONDAYS = IntStream.range(0, WEEKS)
            .mapToObj(week -> LocalDate.of(2025, 1, 6).plusWeeks(week).toString())
            .toList();

    public static void main(String[] args) {
        long count = Long.parseLong(args[0]);
        SparkSession spark = SparkSession.builder().getOrCreate();
        JavaRDD<Long> numbers = spark.range(0, count, 1, (int) Math.max(2, count / ITEMS_A_FILE))
                .toJavaRDD();
        for (String name : List.of(args).subList(2, args.length)) {
            Dataset<Row> table = table(spark, numbers, name.substring(0, name.indexOf('.')));
            if (name.endsWith(".csv")) {
                table.coalesce(1).write().option("header", true).csv(args[1] + "/" + name);
            } else {
                table.write().parquet(args[1] + "/" + name);
            }
        }
        spark.stop();
    }

    private static Dataset<Row> table(SparkSession spark, JavaRDD<Long> numbers, String name) {
        StructType columns = StructType.fromDDL("item string, location string");
        if (name.equals("items")) {
            return spark.createDataFrame(
                    numbers.map(GenerateCatalogue::item),
                    columns.add("supplier", DataTypes.StringType)
                            .add("unit_cost", DataTypes.DoubleType)
                            .add("lead_time_days", DataTypes.IntegerType)
                            .add("on_hand", DataTypes.IntegerType));
        }
        if (name.equals("lines")) {
            return spark.createDataFrame(
                    numbers.flatMap(number -> lines(sales(number)).iterator()),
                    columns.add("date", DataTypes.StringType).add("quantity", DataTypes.IntegerType));
        }
        for (String monday : MONDAYS) {
            columns = columns.add(monday, DataTypes.IntegerType);
        }
        return spark.createDataFrame(numbers.map(GenerateCatalogue::sales), columns);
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
                7 * product.nextInt(1, 5),
                (int) (rate(number) * new SplittableRandom(number).nextDouble(16)));
    }

    private static Row sales(long number) {
        SplittableRandom random = new SplittableRandom(number);
        List<Object> cells = new ArrayList<>(List.of("P" + number / STORES, "S" + number % STORES));
        double rate = rate(number);
        for (int week = 0; week < WEEKS; week++) {
            double season = 1 + 0.3 * Math.sin(2 * Math.PI * week / 52);
            cells.add(poisson(rate * season * Math.exp(0.3 * random.nextGaussian()), random));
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
