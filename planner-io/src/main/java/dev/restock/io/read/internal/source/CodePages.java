package dev.restock.io.read.internal.source;

import dev.restock.io.read.internal.cell.CellText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the code page of unmarked text by the one in which its header makes sense. */
public final class CodePages {
    /** Enough bytes for a title and a header. */
    public static final int SAMPLE = 1 << 13;

    /** The first is taken anyway, and so wins a tie. */
    private static final List<String> CANDIDATES = List.of(
            "windows-1252",
            "windows-1250",
            "ISO-8859-2",
            "GB18030",
            "Big5",
            "windows-1251",
            "windows-31j",
            "x-windows-949",
            "IBM850",
            "IBM852",
            "x-MacRoman");

    private static final Pattern BETWEEN_CELLS = Pattern.compile("[,;|\\t\\r\\n\"]");

    private CodePages() {}

    /**
     * Returns the code page that gives the most known words, or null to leave the text to {@link TextDecoder}.
     *
     * @param isKnown the cells that a header may hold
     */
    public static @Nullable Charset likeliest(byte[] start, Predicate<String> isKnown) {
        String asUtf8 = new String(start, StandardCharsets.UTF_8);
        int firstFault = asUtf8.indexOf(0xFFFD);
        if (firstFault < 0 || firstFault == asUtf8.length() - 1 || asUtf8.indexOf(0) >= 0) {
            return null;
        }
        Charset best = null;
        long mostKnown = Math.max(known(asUtf8, isKnown), known(start, CANDIDATES.get(0), isKnown));
        for (String candidate : CANDIDATES.subList(1, CANDIDATES.size())) {
            long known = known(start, candidate, isKnown);
            if (known > mostKnown) {
                mostKnown = known;
                best = Charset.forName(candidate);
            }
        }
        return best;
    }

    private static long known(byte[] start, String charset, Predicate<String> isKnown) {
        return Charset.isSupported(charset) ? known(new String(start, Charset.forName(charset)), isKnown) : 0;
    }

    /** Only a cell with a letter beyond ASCII is evidence. */
    private static long known(String text, Predicate<String> isKnown) {
        return BETWEEN_CELLS
                .splitAsStream(text)
                .map(String::strip)
                .distinct()
                .filter(cell -> cell.chars().anyMatch(c -> c > '~' && Character.isLetter(c)))
                .filter(cell -> CellText.key(cell).length() > 1 && cell.indexOf(0xFFFD) < 0)
                .filter(isKnown)
                .count();
    }
}
