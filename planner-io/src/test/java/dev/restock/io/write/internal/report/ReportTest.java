package dev.restock.io.write.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.io.write.table.ColumnType;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What holds without a browser. */
class ReportTest {
    @Test
    void aPlanLeadsWithWhatToOrder() throws IOException {
        assertThat(Reports.html(Reports.plan()))
                .containsSubsequence(
                        "Order now",
                        "1 item",
                        "worth 750",
                        "Items planned",
                        "31",
                        "1 skipped",
                        "Green teapot",
                        "Needs attention",
                        "All items",
                        "Money against service",
                        "version 1.2.3")
                .doesNotContain("<img", "document.title='run'</script>");
    }

    @Test
    void figuresHaveThousandsMarksOnlyBeforeThePoint() {
        assertThat(PageNumbers.show(ColumnType.MONEY, -1234567.891)).isEqualTo("-1,234,567.89");
        assertThat(PageNumbers.show(ColumnType.NUMBER, 0.123456)).isEqualTo("0.12346");
        assertThat(PageNumbers.show(ColumnType.TEXT, "1234567")).isEqualTo("1234567");
    }
}
