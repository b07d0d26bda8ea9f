package dev.restock.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.io.write.table.Format;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErpRulesTest {
    /** Returns the day and size of each order, when stock starts above the reorder point and falls a unit at a time. */
    private static List<List<Double>> orders(double start, DoubleUnaryOperator rule) {
        Random random = new Random(3);
        List<List<Double>> orders = new ArrayList<>();
        double position = start;
        for (int day = 0; day < 2000; day++) {
            position -= random.nextInt(2);
            double order = rule.applyAsDouble(position);
            if (order > 0) {
                orders.add(List.of((double) day, order));
                position += order;
            }
        }
        return orders;
    }

    private static String[] exported(Format format, double lot, double point, boolean whole) throws IOException {
        String file = SampleResults.text(format, SampleResults.result("A", "", lot, point, whole));
        return file.lines().toList().get(1).split(",", -1);
    }

    private static DoubleUnaryOperator odoo(String[] cells) {
        double min = Double.parseDouble(cells[3]);
        double max = Double.parseDouble(cells[4]);
        return forecast -> forecast < min ? Math.max(min, max) - forecast : 0;
    }

    private static DoubleUnaryOperator erpNext(String[] cells) {
        double level = Double.parseDouble(cells[2]);
        double quantity = Double.parseDouble(cells[3]);
        return projected -> projected <= level ? Math.max(quantity, level - projected) : 0;
    }

    @ParameterizedTest
    @CsvSource({"40, 12, true", "1, 0, true", "1, -1, true", "6, -3, true", "100, 70, false"})
    void eachErpOrdersThePlannedLotAtThePlannedPoint(double lot, double point, boolean whole) throws IOException {
        List<List<Double>> planned = orders(point + lot, position -> position <= point ? lot : 0);
        assertThat(planned).hasSizeGreaterThan(5);
        assertThat(orders(point + lot, odoo(exported(Format.ODOO, lot, point, whole))))
                .isEqualTo(planned);
        assertThat(orders(point + lot, erpNext(exported(Format.ERPNEXT, lot, point, whole))))
                .isEqualTo(planned);
    }

    @Test
    void aFractionalPointGetsNoExtraUnit() throws IOException {
        DoubleUnaryOperator odoo = odoo(exported(Format.ODOO, 20.25, 7.5, false));
        assertThat(odoo.applyAsDouble(7.75)).isZero();
        assertThat(odoo.applyAsDouble(7.25)).isEqualTo(20.5);
    }

    @Test
    void odooNamesWarehouseAndLocation() throws IOException {
        assertThat(SampleResults.text(
                        Format.ODOO,
                        SampleResults.result("A", "", 40, 12, true),
                        SampleResults.result("-10A", "North", 5, 0, true),
                        Result.skipped(ItemKey.of("B"), "No demand."),
                        SampleResults.result("=1+1", "South/Shelf 2", 5, 0, true)))
                .isEqualTo("""
                        product_id,warehouse_id,location_id,product_min_qty,product_max_qty,trigger
                        A,WH,WH/Stock,13,52,auto
                        -10A,North,North/Stock,1,5,auto
                        '=1+1,South,South/Shelf 2,1,5,auto
                        """);
    }

    @Test
    void erpNextListsFurtherWarehousesUnderTheirItem() throws IOException {
        assertThat(SampleResults.text(
                        Format.ERPNEXT,
                        SampleResults.result("A", "North", 40, 12, true),
                        SampleResults.result("B", "North", 5, 0, true),
                        SampleResults.result("A", "South", 30, 9, true)))
                .isEqualTo("ID,reorder_levels.warehouse,reorder_levels.warehouse_reorder_level,"
                        + "reorder_levels.warehouse_reorder_qty,reorder_levels.material_request_type\n"
                        + "A,North,12,40,Purchase\n,South,9,30,Purchase\nB,North,0,5,Purchase\n");
    }
}
