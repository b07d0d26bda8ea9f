package dev.restock.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.io.internal.write.Kind;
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
                        "Stock against service",
                        "version 1.2.3")
                .doesNotContain("<img", "document.title='run'</script>");
    }

    @Test
    void figuresHaveThousandsMarksOnlyBeforeThePoint() {
        assertThat(Figures.show(Kind.MONEY, -1234567.891)).isEqualTo("-1,234,567.89");
        assertThat(Figures.show(Kind.NUMBER, 0.123456)).isEqualTo("0.12346");
        assertThat(Figures.show(Kind.TEXT, "1234567")).isEqualTo("1234567");
    }
}
