package dev.restock.spark.internal.result;

import static org.apache.spark.sql.functions.col;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Rows of results, by column. Arrays of numbers and shared strings are several times quicker to store than objects. */
public final class CellBlock implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<String> names;
    private final int size;

    /** For each column a {@code double[]} with NaN for no value, or a {@code String[]}. */
    private final List<Object> cells = new ArrayList<>();

    public <T> CellBlock(List<Column<T>> columns, List<T> rows) {
        names = columns.stream().map(Column::name).toList();
        size = rows.size();
        Map<String, String> shared = new HashMap<>();
        for (Column<T> column : columns) {
            Stream<@Nullable Object> values = rows.stream().map(column::cell);
            cells.add(
                    column.type().isNumeric()
                            ? values.mapToDouble(value -> value == null ? Double.NaN : ((Number) value).doubleValue())
                                    .toArray()
                            : values.map(value -> value == null
                                            ? null
                                            : shared.computeIfAbsent(value.toString(), text -> text))
                                    .toArray(String[]::new));
        }
    }

    public void set(String column, int row, double number) {
        ((double[]) cells.get(names.indexOf(column)))[row] = number;
    }

    public void set(String column, int row, String text) {
        ((String[]) cells.get(names.indexOf(column)))[row] = text;
    }

    /** Returns blocks with these columns as one DataFrame. */
    public static <T> Dataset<Row> frame(SparkSession spark, List<Column<T>> columns, JavaRDD<CellBlock> blocks) {
        StructType schema = new StructType();
        for (Column<T> column : columns) {
            schema = schema.add(column.name(), column.type().isNumeric() ? DataTypes.DoubleType : DataTypes.StringType);
        }
        Dataset<Row> frame = spark.createDataFrame(
                blocks.flatMap(block ->
                        IntStream.range(0, block.size).mapToObj(block::row).iterator()),
                schema);
        for (Column<T> column : columns) {
            if (column.type() == ColumnType.DATE) {
                frame = frame.withColumn(column.name(), col(column.name()).cast(DataTypes.DateType));
            }
        }
        return frame;
    }

    private Row row(int index) {
        @Nullable Object[] values = new Object[cells.size()];
        for (int column = 0; column < values.length; column++) {
            if (cells.get(column) instanceof double[] numbers) {
                values[column] = Double.isNaN(numbers[index]) ? null : numbers[index];
            } else {
                values[column] = ((String[]) cells.get(column))[index];
            }
        }
        return RowFactory.create(values);
    }
}
