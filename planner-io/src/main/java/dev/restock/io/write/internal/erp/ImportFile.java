package dev.restock.io.write.internal.erp;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.write.internal.text.FormulaGuard;
import dev.restock.io.write.internal.text.FullPrecision;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The lines of a CSV file for an importer, and what the user should know before importing it. */
final class ImportFile {
    private static final int EXAMPLES = 3;

    private final List<List<String>> lines = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> guarded = new LinkedHashSet<>();
    private boolean marksEncoding;

    /** Adds a line of texts and numbers. */
    void add(Object... cells) {
        lines.add(Stream.of(cells).map(this::spell).toList());
    }

    private String spell(Object cell) {
        if (cell instanceof Double number) {
            return FullPrecision.of(number);
        }
        String text = cell.toString();
        String written = FormulaGuard.guardForImporter(text);
        if (!written.equals(text)) {
            guarded.add(text);
        }
        return written;
    }

    /** Starts the file with a byte-order mark if it holds more than ASCII, for an importer that would guess otherwise. */
    void markEncoding() {
        marksEncoding = true;
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Adds a remark, unless there are no names, with the first few of them in place of {@code %s}. */
    void remark(String sentence, Collection<String> names) {
        if (!names.isEmpty()) {
            remarks.add(sentence.replace("%s", Words.list(names, EXAMPLES)));
        }
    }

    /** Writes the lines, leaves the stream open, and returns the remarks. */
    List<String> write(OutputStream out) throws IOException {
        if (marksEncoding
                && lines.stream()
                        .flatMap(List::stream)
                        .flatMapToInt(String::chars)
                        .anyMatch(c -> c > '~')) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        lines.forEach(csv::writeRecord);
        csv.flush();
        remark(
                "A spreadsheet would run %s as a formula, so it starts with an apostrophe. Remove that in a text editor before you import.",
                guarded);
        return remarks;
    }
}
