package dev.restock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.restock.cli.internal.terminal.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One call of the command line inside the test's own process. */
record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs the words of {@code command}, then {@code more}, which may hold spaces. */
    static Run of(String command, Object... more) {
        return withInput("", command, more);
    }

    static Run withInput(String input, String command, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, input, command, more);
        return new Run(run.exit, out.toString(UTF_8), run.err);
    }

    static Run into(OutputStream out, String input, String command, Object... more) {
        List<String> args = new ArrayList<>();
        for (String word : command.split(" ", -1)) {
            if (!word.isEmpty()) {
                args.add(word.startsWith("examples/") ? ROOT.resolve(word).toString() : word);
            }
        }
        for (Object argument : more) {
            args.add(argument.toString());
        }
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false, false);
        return new Run(Main.run(console, args.toArray(String[]::new)).code(), "", err.toString(UTF_8));
    }

    List<Map<String, String>> rows() {
        return CsvReader.builder().ofNamedCsvRecord(out).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    List<String> column(String name) {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    /** Returns a figure of the first row. */
    double number(String name) {
        return Double.parseDouble(column(name).get(0));
    }

    Map<String, String> item(String code) {
        return rows().get(column("item").indexOf(code));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
