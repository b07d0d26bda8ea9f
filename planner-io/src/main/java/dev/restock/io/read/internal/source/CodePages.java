package dev.restock.io.read.internal.source;

import dev.restock.io.read.internal.cell.CellText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the code page of unmarked text by the one in which its words make sense. */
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

    /** Windows-1252 shows the letters ł, ą and ż as signs that no word holds. */
    private static final Pattern POLISH_AS_WESTERN = Pattern.compile("[a-z]{2}[³¹¿][a-z]|[a-z][³¹¿][a-z]{2}|ó³[a-z]");

    private CodePages() {}

    /**
     * Returns the code page that gives the most known words, or null to leave the text to {@link TextDecoder}.
     *
     * @param weight how much a cell speaks for its code page; 0 for an unknown word
     */
    public static @Nullable Charset likeliest(byte[] start, ToIntFunction<String> weight) {
        String asUtf8 = new String(start, StandardCharsets.UTF_8);
        int firstFault = asUtf8.indexOf(0xFFFD);
        if (firstFault < 0 || firstFault == asUtf8.length() - 1 || asUtf8.indexOf(0) >= 0) {
            return null;
        }
        Charset best = null;
        long mostKnown = Math.max(known(asUtf8, weight), known(start, CANDIDATES.get(0), weight));
        for (String candidate : CANDIDATES.subList(1, CANDIDATES.size())) {
            long known = known(start, candidate, weight);
            if (known > mostKnown) {
                mostKnown = known;
                best = Charset.forName(candidate);
            }
        }
        return best == null
                        && POLISH_AS_WESTERN
                                .matcher(new String(start, StandardCharsets.ISO_8859_1))
                                .find()
                ? Charset.forName("windows-1250")
                : best;
    }

    private static long known(byte[] start, String charset, ToIntFunction<String> weight) {
        return Charset.isSupported(charset) ? known(new String(start, Charset.forName(charset)), weight) : 0;
    }

    /** Only a cell with a letter beyond ASCII is evidence. */
    private static long known(String text, ToIntFunction<String> weight) {
        return BETWEEN_CELLS
                .splitAsStream(text)
                .map(String::strip)
                .distinct()
                .filter(cell -> cell.chars().anyMatch(c -> c > '~' && Character.isLetter(c)))
                .filter(cell -> CellText.key(cell).length() > 1 && cell.indexOf(0xFFFD) < 0)
                .mapToInt(weight)
                .sum();
    }
}
