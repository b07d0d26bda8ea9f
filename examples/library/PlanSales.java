import dev.restock.api.Values;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import java.nio.file.Path;

/** Plans every item of the sales file that is named as the argument. */
public class PlanSales {
    public static void main(String[] args) {
        var sales = HistoryFile.read(Source.of(Path.of(args[0])), ReadOptions.DEFAULT);
        sales.summary().forEach(System.err::println);
        sales.errors().forEach((item, error) -> System.err.println(item + ": " + error));

        var fields = Values.builder().set(Fields.LEAD_TIME_DAYS, 14).build();
        for (var item : Restock.load().plan(sales.history(), fields).items()) {
            var result = item.result();
            var policy = result.policy();
            if (policy == null) {
                System.out.println(result.key() + ": " + String.join(" ", result.notes()));
            } else {
                System.out.printf("%s: order %.0f at %.0f%n", result.key(), policy.orderQuantity(), policy.reorderPoint());
            }
        }
    }
}
