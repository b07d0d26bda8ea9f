package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Field;
import dev.restock.cli.internal.startup.Commands;
import dev.restock.planner.Restock;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Help, wrong calls, and outputs that cannot be written. */
class CallTest {
    private static final String ITEM = "solve examples/paper/example-1.toml";

    @TempDir
    Path folder;

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Run.of("--help").out()).contains(Commands.NAMES);
        assertThat(Run.of("--version").out()).startsWith("restock ");
        for (String command : Commands.NAMES) {
            Run help = Run.of(command + " --help");
            assertThat(help.out()).startsWith("Usage: restock " + command).doesNotContain("%%", "%n");
            assertThat(help.err()).isEmpty();
            assertThat(help.exit()).isZero();
            assertThat(Run.of("help " + command)).isEqualTo(help);
        }
    }

    @Test
    void everyFieldIsAFlag() {
        List<String> flags = Restock.load().fields().stream().map(Field::flag).toList();
        assertThat(Run.of("solve --help-all").out()).contains(flags).contains("--lead-time-quotes");
    }

    @Test
    void theShortHelpLeavesOutWhatFewNeed() {
        assertThat(Run.of("plan --help").out())
                .contains("--lead-time-days", "--items", "--help-all")
                .doesNotContain("--grid-points", "--encoding", "--crashing-scale", "Exit codes");
        assertThat(Run.of("plan --help-all").out())
                .contains("--grid-points", "--encoding", "--crashing-scale", "Exit codes");
    }

    @Test
    void noCommandShowsTheHelpAsAnError() {
        assertThat(Run.of("")).satisfies(run -> {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("Commands:");
        });
    }

    @Test
    void pluginsAreListedWithTheirFields() {
        assertThat(Run.of("plugins").out()).contains("distribution-free", "crashing_exponent");
        assertThat(Run.of("plugins --format csv").rows())
                .anySatisfy(row -> assertThat(row)
                        .containsEntry("name", "quotes")
                        .containsEntry("kind", "crashing")
                        .containsEntry("fields", "lead_time_quotes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            plna x.csv;                              Did you mean plan?
            plan;                                    HISTORY
            plan missing.csv --lead-time-days 7;     missing.csv: there is no such file
            plan x.csv --item items.csv;             Did you mean --items?
            plan - --items -;                        Only one input can be standard input
            solve x.csv y.csv;                        'y.csv' is one argument too many
            plan x.csv --blanks nothing;             --blanks
            backtest x.csv --steps 0;                --steps: 0 is out of range
            fit x.csv --format odoo;                 odoo is for plan and solve
            solve;                                   is missing
            ITEM --order-cots 5;                     Did you mean --order-cost?
            ITEM --order-cost;                       --order-cost
            ITEM --order-cost NaN;                   order_cost: 'NaN' is not a number
            ITEM --defect-rate 15;                   write 0.15 or 15%
            ITEM --demand-model gama;                gamma
            ITEM --compare-model gama;               --compare-model: the plugin 'gama' is not installed
            ITEM --threads 0;                        --threads: 0 is out of range
            ITEM --threads many;                     --threads
            ITEM --format xml;                       Use table, csv
            ITEM --output plan.pdf;                  give --format
            ITEM --output plan.html;                 use --report
            ITEM --output plan.xlsx --format odoo;   End it in .csv
            ITEM --report plan.csv;                  End its name in .html
            ITEM --format csv --explain;             Use --format table or json
            ITEM --format odoo;                      item: is missing
            ITEM --format odoo --vary order_cost=1;  several policies
            ITEM --vary order_cost;                  Write FIELD=a,b,c
            ITEM --vary order_cots=1,2;              Did you mean order_cost?
            ITEM --vary order_cost=1,-2;             order_cost: -2 is negative
            ITEM --vary order_cost=1,,2;             has an empty value
            ITEM --vary on_hand=1 --vary on_hand=2;  varied twice
            """)
    void aWrongCallGetsOneLineWithTheRemedy(String command, String message) {
        Run run = Run.of(command.replace("ITEM", ITEM));
        assertThat(run.err()).hasLineCount(1).startsWith("restock: ").contains(message);
        assertThat(run.err()).doesNotContain("Exception", "internal error");
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void theExtensionGivesTheFormat() {
        Path file = folder.resolve("policy one.JSON");
        Run run = Run.of(ITEM + " --quiet --output", file);
        assertThat(run).isEqualTo(new Run(0, "", ""));
        assertThat(file).content().startsWith("{").contains("\"format_version\"");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), "item,order_cost\nA,1\n");
        Run run = Run.of("solve", items, "--output", folder.resolve(".").resolve("items.csv"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("is an input");
        assertThat(items).hasContent("item,order_cost\nA,1\n");
    }

    private static OutputStream failing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        };
    }

    @Test
    void aFullDiskIsAnError() {
        Run run = Run.into(failing("No space left on device"), "", ITEM);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("standard output: cannot be written: No space left on device");
    }

    @Test
    void theReportOutlastsAClosedPipe() {
        Path report = folder.resolve("report.html");
        assertThat(Run.into(failing("Broken pipe"), "", ITEM + " --report", report)
                        .exit())
                .isZero();
        assertThat(report).content().contains("Ordering policy");
    }
}
