package dev.restock.io.write.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.Backtest;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacktestPageTest {
    @Test
    void aWarningComesBeforeTheTotals() {
        SalesHistory history =
                SalesHistory.of(Period.WEEK, List.of(ItemHistory.of(ItemKey.of("A"), "", new double[] {1, 2, 3})));
        Backtest backtest =
                new Backtest(history, 2, List.of(), List.of(), List.of("A remark.", "Warning: too much stock."));
        List<Page.Section> sections = BacktestPage.of(backtest).sections();
        assertThat(sections.get(0).text()).isEqualTo("Warning: too much stock.");
        assertThat(sections.get(1).title()).isEqualTo("Totals");
    }
}
