package dev.restock.io.read.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells Excel's numbers by what their formats say that they are: dates, percentages, codes or plain figures. */
final class ExcelNumbers {
    /** Excel shows no more digits; those beyond are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LAST_SERIAL = 2_958_465;
    private static final int LONGEST_CODE_FORMAT = 60;

    /** One piece of a format for codes: a digit, or a text in quotes, escaped or bare. */
    private static final Pattern PIECE = Pattern.compile("([0#])|\"[^\"]*\"|\\\\.|[-/ :A-DF-Z]");

    private final LocalDate dayZero;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private final Map<String, List<String>> codeFormats = new HashMap<>();

    ExcelNumbers(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    static String plain(BigDecimal number) {
        return Math.abs(number.scale()) >= 100
                ? number.toString()
                : (number.scale() > 0 ? number.round(SHOWN) : number)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    void add(Row row, BigDecimal number, int formatId, String format) {
        boolean dated = isBuiltInDate(formatId) || dateFormats.computeIfAbsent(format, ExcelNumbers::isDateFormat);
        if (dated && number.doubleValue() >= 1 && number.doubleValue() <= LAST_SERIAL) {
            row.add(dayZero.plusDays(number.longValue()).toString(), false);
            return;
        }
        String plain = plain(number);
        List<String> pieces = codeFormats.computeIfAbsent(format, ExcelNumbers::codePieces);
        if (format.endsWith("%") && !format.endsWith("\\%")) {
            row.add(plain(number.scaleByPowerOfTen(2)) + "%", true);
        } else if (!pieces.isEmpty() && plain.chars().allMatch(Character::isDigit)) {
            row.addFormatted(plain, asCode(plain, pieces));
        } else {
            row.add(plain, true);
        }
    }

    /** Returns 0 or # for each digit of a format such as {@code "P"000-0000}, and each text after a quote; else none. */
    private static List<String> codePieces(String format) {
        String section = format.split(";", -1)[0];
        List<String> pieces = new ArrayList<>();
        Matcher piece = PIECE.matcher(section);
        for (int at = 0; at < section.length(); at = piece.end()) {
            if (at > LONGEST_CODE_FORMAT || !piece.region(at, section.length()).lookingAt()) {
                return List.of();
            }
            pieces.add(
                    piece.group(1) != null
                            ? piece.group(1)
                            : '"' + piece.group().replaceAll("^\\\\|\"", ""));
        }
        return pieces.size() > 1 && (pieces.contains("0") || pieces.contains("#")) ? pieces : List.of();
    }

    /** Fills the digits in from the right; the first place takes all that are left. */
    private static String asCode(String digits, List<String> pieces) {
        long placesLeft =
                pieces.stream().filter(piece -> !piece.startsWith("\"")).count();
        int digitsLeft = digits.length();
        StringBuilder code = new StringBuilder();
        for (int i = pieces.size() - 1; i >= 0; i--) {
            String piece = pieces.get(i);
            if (piece.startsWith("\"")) {
                code.insert(0, piece.substring(1));
            } else {
                int from = --placesLeft == 0 ? 0 : Math.max(0, digitsLeft - 1);
                code.insert(0, digitsLeft == 0 && piece.equals("0") ? "0" : digits.substring(from, digitsLeft));
                digitsLeft = from;
            }
        }
        return code.toString().strip();
    }

    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
    }

    private static boolean isDateFormat(String format) {
        String codes = format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
        return codes.contains("yy") || codes.contains("mmm") || (codes.contains("d") && codes.contains("m"));
    }
}
