package dev.restock.io.write.internal.report;

import dev.restock.planner.result.Plan;
import dev.restock.planner.result.StockValueCurves;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue's stock against its fill rate.
 *
 * @param stock what the vertical axis counts
 * @param curves ways of planning, each at many fill rates
 * @param marks single points
 */
record ServiceChart(String title, String text, String stock, List<Series> curves, List<Series> marks) {
    private static final String THIS_PLAN = "This plan";

    /** Points of fill rate and stock, under a name. */
    record Series(String label, List<List<Double>> points) {
        static Series at(String label, double fillRate, double stock) {
            return new Series(label, List.of(List.of(fillRate, stock)));
        }

        static Series of(String label, List<StockValueCurves.Point> points) {
            return new Series(
                    label,
                    points.stream()
                            .map(point -> List.of(point.fillRate(), point.stockValue()))
                            .toList());
        }
    }

    /** Returns a plan's chart: in money where prices are known, else in units. Null without demand. */
    static @Nullable ServiceChart of(Plan plan, PolicyTotals totals) {
        StockValueCurves money = plan.stockValueCurves();
        if (money != null) {
            return new ServiceChart(
                    "Money against service",
                    "The money in stock that a fill rate by "
                            + money.by().name().toLowerCase(Locale.ROOT)
                            + " needs. The best allocation gives more service where it is cheap, and less where it is dear.",
                    "Value of stock",
                    List.of(
                            Series.of("One target for each item", money.sameTarget()),
                            Series.of("Best allocation", money.allocated())),
                    List.of(Series.of(THIS_PLAN, List.of(money.plan()))));
        }
        Double fillRate = totals.fillRate();
        List<List<Double>> curve = plan.serviceCurve().stream()
                .map(point -> List.of(point.expectedFillRate(), point.averageStock()))
                .toList();
        if (fillRate == null || curve.size() < 2) {
            return null;
        }
        return inUnits(
                "The stock that the catalogue needs if every item is planned for the same fill rate and all"
                        + " customers wait. A plan with its own target or shortage cost for each item can lie off the curve.",
                List.of(new Series("One target for each item", curve)),
                List.of(Series.at(THIS_PLAN, fillRate, totals.stock())));
    }

    static ServiceChart inUnits(String text, List<Series> curves, List<Series> marks) {
        return new ServiceChart("Stock against service", text, "Units in stock", curves, marks);
    }

    /** Returns what the script reads. */
    Map<String, Object> data() {
        return new TreeMap<>(Map.of("stock", stock, "curves", data(curves), "marks", data(marks)));
    }

    private static List<List<Object>> data(List<Series> all) {
        return all.stream()
                .filter(series -> !series.points().isEmpty())
                .map(series -> List.<Object>of(series.label(), series.points()))
                .toList();
    }
}
