package dev.restock.io.read.internal.format;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.source.UnpackedInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file that is safe to unpack, and the choice of its sheet. */
public final class WorkbookFile {
    private final Input source;
    private final ReadableWorkbook workbook;
    private final @Nullable Path copy;

    private WorkbookFile(Input source, ReadableWorkbook workbook, @Nullable Path copy) {
        this.source = source;
        this.workbook = workbook;
        this.copy = copy;
    }

    /** Returns the rows of the sheet that the user named, or else of the one with the best header. */
    public static Rows open(
            Input source,
            UnpackedInput content,
            @Nullable String sheet,
            String flag,
            ToIntFunction<List<String>> headerScore)
            throws IOException {
        Path file = content.isPacked() ? null : source.regularFile();
        Path copy = null;
        WorkbookFile opened = null;
        try (content) {
            if (file == null) {
                // A zip file's index is at its end, so a pipe must be stored first.
                copy = Files.createTempFile("restock", ".xlsx");
                copy.toFile().deleteOnExit();
                try (OutputStream out = Files.newOutputStream(copy)) {
                    content.stream().transferTo(out);
                }
                file = copy;
            }
            check(source, file);
            opened = new WorkbookFile(source, parse(source, file), copy);
            return sheet == null ? opened.likeliest(flag, headerScore) : opened.named(sheet, flag);
        } catch (RuntimeException e) {
            if (opened != null) {
                opened.close();
            }
            throw e instanceof InputException refusal ? refusal : damaged(source);
        }
    }

    private static ReadableWorkbook parse(Input source, Path file) {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (IOException e) {
            // The file has just been read through, so the fault is in its XML.
            throw damaged(source);
        }
    }

    static InputException damaged(Input source) {
        return source.refusal("is not a sound .xlsx workbook. Open it in Excel and save it again, as .xlsx or CSV.");
    }

    /** Unpacks every part once, because the sizes that a zip file states need not be true. */
    private static void check(Input source, Path file) throws IOException {
        long packed = Files.size(file);
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw source.refusal(
                        "is a zip archive or an .ods file, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.getName().endsWith(".xml") && !entry.getName().endsWith(".rels")) {
                    continue;
                }
                // Sheets are streamed; the other parts are held in memory, at several times their size.
                long room = entry.getName().contains("sheets/")
                                || entry.getName().contains("pivotCache")
                                || entry.getName().contains("calcChain")
                        ? Long.MAX_VALUE
                        : Runtime.getRuntime().maxMemory() / 5;
                int sinceTag = 0;
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                        unpacked += read;
                        room -= read;
                        UnpackedInput.checkUnpacked(source, unpacked, packed);
                        sinceTag = sinceLastTag(buffer, read, sinceTag);
                        if (sinceTag > Limits.LINE_LENGTH) {
                            throw source.refusal("has a cell longer than the limit of "
                                    + Words.count(Limits.LINE_LENGTH, "character") + ". Shorten it.");
                        }
                        if (room < 0) {
                            throw source.refusal(
                                    "holds more text than fits in memory. Save it as CSV, or allow more, as in JAVA_OPTS=-Xmx4g.");
                        }
                    }
                }
            }
        }
    }

    private static int sinceLastTag(byte[] buffer, int length, int before) {
        for (int i = length - 1; i >= 0; i--) {
            if (buffer[i] == '<') {
                return length - i;
            }
        }
        return before + length;
    }

    private Rows named(String name, String flag) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        Sheet sheet = sheets.stream()
                .filter(each -> each.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(each -> name.equals(Integer.toString(each.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> source.refusal(
                        "has no sheet " + Words.quote(name) + ". Give " + flag + " one of " + names(sheets) + "."));
        return rows(sheet, source.name() + ", sheet " + sheet.getName(), "");
    }

    private Rows likeliest(String flag, ToIntFunction<List<String>> headerScore) throws IOException {
        List<Sheet> sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN
                        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                .toList();
        if (sheets.size() == 1) {
            return rows(sheets.get(0), source.name(), "");
        }
        int[] scores = new int[sheets.size()];
        int best = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = score(sheets.get(i), headerScore);
            best = scores[i] > scores[best] ? i : best;
        }
        int bestScore = scores[best];
        List<Sheet> rivals = IntStream.range(0, scores.length)
                .filter(i -> scores[i] == bestScore)
                .mapToObj(sheets::get)
                .toList();
        if (rivals.size() > 1 && bestScore >= 0) {
            throw source.refusal(
                    "has several sheets that could be meant: " + names(rivals) + ". Name one with " + flag + ".");
        }
        String name = sheets.get(best).getName();
        return rows(
                sheets.get(best),
                source.name() + ", sheet " + name,
                "Read sheet " + Words.quote(name) + " of " + sheets.size() + "; " + flag + " picks another.");
    }

    /** Returns the score of the best header near the top, or -1 for an empty sheet. */
    private int score(Sheet sheet, ToIntFunction<List<String>> headerScore) throws IOException {
        int best = -1;
        try (Rows rows = new SheetRows(source, sheet, workbook.isDate1904(), source.name(), "", () -> {})) {
            for (int i = 0; i < Rows.HEADER_ROWS; i++) {
                Row row = rows.next();
                if (row == null) {
                    break;
                }
                best = row.length() == 0 ? best : Math.max(best, headerScore.applyAsInt(row.texts()));
            }
        }
        return best;
    }

    private Rows rows(Sheet sheet, String origin, String assumption) throws IOException {
        return new SheetRows(source, sheet, workbook.isDate1904(), origin, assumption, this::close);
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(sheets.stream().map(Sheet::getName).toList());
    }

    private void close() {
        try {
            workbook.close();
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw source.failure(e);
        }
    }
}
