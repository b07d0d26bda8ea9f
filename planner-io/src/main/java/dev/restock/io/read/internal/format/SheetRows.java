package dev.restock.io.read.internal.format;

import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.source.Input;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with each cell spelled as a clean CSV file would. */
final class SheetRows implements Rows {
    /** Excel shows no more digits; those beyond are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LAST_SERIAL = 2_958_465;

    private final Input source;
    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final LocalDate dayZero;
    private final String origin;
    private final String assumption;
    private final Runnable onClose;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private final Row row = new Row();

    SheetRows(Input source, Sheet sheet, boolean from1904, String origin, String assumption, Runnable onClose)
            throws IOException {
        this.source = source;
        this.stream = sheet.openStream();
        this.rows = stream.iterator();
        this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        this.origin = origin;
        this.assumption = assumption;
        this.onClose = onClose;
    }

    @Override
    public @Nullable Row next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            var cells = rows.next();
            row.start(cells.getRowNum());
            for (Cell cell : cells) {
                add(cell);
                if (row.size() > Limits.COLUMNS || row.length() > Limits.LINE_LENGTH) {
                    throw WorkbookFile.damaged(source);
                }
            }
            return row;
        } catch (RuntimeException e) {
            // The library reports broken XML with whatever exception it runs into.
            throw WorkbookFile.damaged(source);
        }
    }

    private void add(@Nullable Cell cell) {
        if (cell == null) {
            row.add("", false);
        } else if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 100) {
            addNumber(number, cell);
        } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null && cell.getRawValue() == null) {
            // A formula that was never calculated must not pass for a blank.
            row.add("=" + cell.getFormula(), false);
        } else if (cell.getType() == CellType.ERROR) {
            row.add(cell.getRawValue() == null ? "#ERROR" : cell.getRawValue(), false);
        } else {
            row.add(cell.getText(), false);
        }
    }

    private void addNumber(BigDecimal number, Cell cell) {
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        boolean dated =
                isBuiltInDate(cell.getDataFormatId()) || dateFormats.computeIfAbsent(format, SheetRows::isDateFormat);
        if (dated && number.doubleValue() >= 1 && number.doubleValue() <= LAST_SERIAL) {
            row.add(dayZero.plusDays(number.longValue()).toString(), false);
            return;
        }
        String plain = (number.scale() > 0 ? number.round(SHOWN) : number)
                .stripTrailingZeros()
                .toPlainString();
        // A format such as 00000 is how a sheet keeps the leading zeros of a code.
        boolean padded = format.length() > plain.length()
                && format.chars().allMatch(c -> c == '0')
                && plain.chars().allMatch(Character::isDigit);
        if (format.endsWith("%") && !format.endsWith("\\%")) {
            row.add(new BigDecimal(plain).movePointRight(2).toPlainString() + "%", true);
        } else {
            row.add(padded ? format.substring(plain.length()) + plain : plain, true);
        }
    }

    private static boolean isBuiltInDate(@Nullable Integer id) {
        return id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58));
    }

    private static boolean isDateFormat(String format) {
        String codes = format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
        return codes.contains("yy") || codes.contains("mmm") || (codes.contains("d") && codes.contains("m"));
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public String assumption() {
        return assumption;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } finally {
            onClose.run();
        }
    }
}
