package dev.restock.io.write.internal.report;

import dev.restock.api.Estimator;
import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.io.write.Report;
import dev.restock.io.write.table.FitRow;
import dev.restock.io.write.table.Provenance;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Each kind of report, for a small catalogue in which item P-n sells about 10 n a week. */
final class Reports {
    static final String HOSTILE = "</script><script>document.title='run'</script><img src=x onerror=alert(1)>";
    static final int ITEMS = 32;

    private static final Restock RESTOCK = Restock.load();

    private Reports() {}

    private static SalesHistory history() {
        Random random = new Random(5);
        List<ItemHistory> items = new ArrayList<>();
        for (int n = 1; n <= ITEMS - 2; n++) {
            int scale = n;
            double[] sales = IntStream.range(0, 40)
                    .mapToDouble(week -> scale * ((week % 2 == 0 ? 4 : 14) + random.nextInt(3)))
                    .toArray();
            BitSet promoted = new BitSet();
            if (n == 7) {
                sales[20] = ItemHistory.MISSING;
                promoted.set(11);
            }
            items.add(ItemHistory.of(ItemKey.of("P-" + n), n == 7 ? "Green teapot" : "Part", sales)
                    .withPromotions(promoted));
        }
        items.add(ItemHistory.of(ItemKey.of(HOSTILE), HOSTILE, items.get(0).known()));
        items.add(ItemHistory.of(ItemKey.of("UNSOLD"), "", new double[40]));
        return SalesHistory.of(Period.WEEK, items);
    }

    private static Values values(String... pairs) {
        Values.Builder values = Values.builder();
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            Field<?> field = RESTOCK.fields().stream()
                    .filter(candidate -> candidate.name().equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            values.parse(field, parts[1]);
        }
        return values.build();
    }

    /** Only P-7 is out of stock, and its lot is fixed at 300 units of 2.50. */
    private static Values fields(ItemKey key) {
        Values common = values(
                "order_cost=20", "holding_cost=1", "unit_cost=2.5", "lead_time_quotes=14:0|7:5|3:40", "on_hand=9999");
        return key.item().equals("P-7")
                ? values("on_hand=0", "order_quantity=300").over(common)
                : common;
    }

    static Report plan() {
        Plan plan = RESTOCK.plan(history(), Reports::fields);
        return Report.of(plan, RESTOCK, 2, share -> {});
    }

    /** P-7 and P-8 are out of stock, and come from two suppliers. P-9 has no stock figure. */
    static Report orders() {
        PlanRequest request = PlanRequest.builder(history(), key -> switch (key.item()) {
                    case "P-7" -> values("supplier=North").over(fields(key));
                    case "P-8" ->
                        values("on_hand=0", "order_quantity=400", "supplier=" + HOSTILE)
                                .over(fields(key));
                    case "P-9" -> fields(key).without(Fields.ON_HAND);
                    default -> fields(key);
                })
                .build();
        return Report.of(RESTOCK.order(request, 60), 2, share -> {});
    }

    static Report backtest() {
        return Report.of(RESTOCK.backtest(history(), key -> values("lead_time_days=7"), 0, 2));
    }

    static Report fit() {
        double[] sample = history().items().get(6).known();
        FitRow fitted = new FitRow(
                ItemKey.of("P-7"), Status.OK, sample.length, RESTOCK.fit(sample, Estimator.Variances.COMMON), "");
        return Report.ofFits(List.of(fitted), List.of(sample));
    }

    /** Returns the report of one solved item under many names. */
    static Report solve(int rows) {
        Explanation explanation = RESTOCK.explain(
                values("demand_mean=10", "demand_sd=3", "fill_rate=0.99").over(fields(ItemKey.of(""))));
        Result one = explanation.result();
        Report.SolveCollector report = new Report.SolveCollector(List.of(), false);
        for (int row = 0; row < rows; row++) {
            Result result = new Result(
                    ItemKey.of("S" + row), Status.OK, one.policy(), one.demand(), null, null, List.of(), List.of());
            report.add(new SolveRow(result, List.of(), null, explanation, null));
        }
        return report.report();
    }

    static String html(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(out, new Provenance("1.2.3", "plan", List.of(HOSTILE), Map.of("item", HOSTILE)), List.of(HOSTILE));
        return out.toString(StandardCharsets.UTF_8);
    }
}
