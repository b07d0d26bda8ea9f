package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One target or budget for a catalogue, in each command that takes it. */
class GoalTest {
    private static final String SALES = """
            item,W1,W2,W3,W4,W5,W6,W7,W8,W9,W10,W11,W12
            cheap,52,31,44,29,58,40,36,47,25,49,38,41
            dear,52,31,44,29,58,40,36,47,25,49,38,41
            """;
    private static final String TABLE = """
            item,unit_cost,demand_mean,demand_sd
            cheap,1,40,15
            typo,many,40,15
            dear,50,40,15
            """;
    private static final String TERMS = " --lead-time-days 14 --method operational --format csv ";

    @TempDir
    Path folder;

    private Run onSales(String command, String options) throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), "item,unit_cost,on_hand\ncheap,1,88\ndear,50,88\n");
        return Run.withInput(SALES, command + " - --items " + items + TERMS + options);
    }

    private static double stockValue(Run run, int cheap, int dear) {
        List<String> stock = run.column("average_stock");
        return Double.parseDouble(stock.get(cheap)) + 50 * Double.parseDouble(stock.get(dear));
    }

    @Test
    void solveKeepsABudgetAndReportsABadRowInItsPlace() {
        Run run = Run.withInput(TABLE, "solve -" + TERMS + "--stock-budget 3500");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.column("status")).containsExactly("ok", "error", "ok");
        assertThat(run.column("note").get(1)).contains("line 3", "unit_cost");
        assertThat(stockValue(run, 0, 2)).isBetween(3495.0, 3500.01);
        assertThat(run.err()).contains("by units and", "by value", "One more point of fill rate needs");
    }

    @Test
    void planKeepsABudget() throws IOException {
        Run run = onSales("plan", "--stock-budget 3500");
        assertThat(stockValue(run, 0, 1)).as(run.err()).isBetween(3450.0, 3500.01);
    }

    @Test
    void ordersFollowTheServiceThatEachItemWasGiven() throws IOException {
        assertThat(onSales("order", "--fill-rate 90%").column("item")).isEmpty();
        Run run = onSales("order", "--catalogue-fill-rate 90%");
        assertThat(run.column("item")).as(run.err()).containsExactly("cheap");
        assertThat(run.err()).contains("Allocated for a catalogue fill rate of 90% by units");
    }

    @Test
    void aBacktestPromisesTheCataloguesTarget() throws IOException {
        Run run = onSales("backtest", "--catalogue-fill-rate 90% --steps 1");
        assertThat(run.err())
                .containsPattern("restock delivered \\S+ \\(promised 90\\.[0-3]%")
                .contains("In money, textbook");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --catalogue-fill-rate 95                    | --catalogue-fill-rate: 95 is not below 1
            --stock-budget lots                         | --stock-budget: 'lots'
            --stock-budget 10                           | --stock-budget: 10.00 is too little
            --stock-budget 9 --catalogue-fill-rate 0.9  | Give one of them
            --stock-budget 9 --fill-rate-by weight      | --fill-rate-by: 'weight'
            --fill-rate-by value                        | Add --catalogue-fill-rate or --stock-budget
            --stock-budget 4000 --explain               | --explain: solves each item on its own
            """)
    void anUnusableGoalWritesNothing(String options, String message) {
        Run run = Run.withInput(TABLE, "solve - --lead-time-days 14 --format json " + options);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
