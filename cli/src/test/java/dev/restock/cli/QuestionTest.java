package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionTest {
    private static final String QUESTION = "The column 'Intercompany' is 'Yes' on some rows";

    @TempDir
    Path folder;

    private Path open;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "item,2025-01,2025-02,2025-03,2025-04\nA,30,31,29,30\n");
        open = Files.writeString(
                folder.resolve("open.csv"),
                "item,quantity,due_date,Intercompany\nA,500,2025-05-02,Yes\nA,1,2025-05-02,No\n");
    }

    private Run order(String options, Object... more) {
        return Run.of(
                "order --lead-time-days 14 --on-hand 0 " + options,
                Stream.concat(Stream.of(more), Stream.of(folder.resolve("sales.csv"), "--open-orders", open))
                        .toArray());
    }

    @Test
    void anOpenQuestionStandsBesideTheOrdersInEveryFormat() throws IOException {
        Path report = folder.resolve("r.html");
        Path workbook = folder.resolve("o.xlsx");
        assertThat(order("").out().replaceAll("\\s+", " ")).contains(QUESTION, "Assumed: They count like the others.");
        assertThat(order("--format csv --quiet").err()).contains(QUESTION, "restock inspect");
        assertThat(order("--format json").json().at("/questions/0/assumed").asText())
                .isEqualTo("They count like the others");
        assertThat(order("--report", report, "--output", workbook).exit()).isZero();
        assertThat(Files.readString(report)).contains("Open questions", "on some rows, but is not used");
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("on some rows, but is not used");
        }
    }

    @Test
    void strictStopsUntilTheSavedProfileAnswers() throws IOException {
        Path output = folder.resolve("o.csv");
        Run stopped = order("--strict --output", output);
        assertThat(stopped.exit()).isEqualTo(2);
        assertThat(stopped.err()).contains(QUESTION);
        assertThat(output).doesNotExist();

        Path profile = folder.resolve("open.toml");
        assertThat(Run.of("inspect", open, "--save-profile", profile).out()).contains("read as open_orders", QUESTION);
        Run assumed = order("--strict --format csv --profile", "open-orders=" + profile);
        assertThat(assumed.exit()).isZero();
        assertThat(assumed.rows()).isEmpty();

        Files.writeString(profile, Files.readString(profile).replace("# where", "where"));
        assertThat(order("--strict --format csv --profile", "open_orders=" + profile)
                        .number("order_now"))
                .isPositive();
        assertThat(Run.of("inspect", open, "--save-profile", profile).err()).contains("may hold your answers");
    }

    @Test
    void defaultsAndWhatWasLearnedWaitForVerbose() {
        assertThat(order("").err()).contains("Read 1 line").doesNotContain("Defaults used", "Demand models");
        assertThat(order("--verbose").err()).contains("Defaults used", "Demand models");
    }

    /** Routine sentences are known by their words, so a change of wording in the reader must fail here. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Summed days to weeks            | item,date,quantity/A,2025-01-06,1/A,2025-03-07,2/A,2025-05-11,3
    Columns: item from              | item,date,quantity/A,2025-01,1/A,2025-02,2
    Ignored columns that are not    | item,colour,2025-01,2025-02/A,red,1,2
    were read with a decimal comma  | item;2025-01;2025-02/A;1,5;2,5
    the fields of the order's first | order,date,item,quantity/S1,2025-01,A,1/,,B,2/S2,2025-02,A,1/,,B,3
    """, quoteCharacter = '"')
    void routineNotesOfTheReaderWaitForVerbose(String note, String lines) {
        String sales = lines.replace('/', '\n');
        assertThat(Run.withInput(sales, "history - --verbose").err()).contains(note);
        assertThat(Run.withInput(sales, "history -").err()).contains("Listed").doesNotContain(note);
    }
}
