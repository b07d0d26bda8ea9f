package dev.restock.web.internal.week;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Figures in sentences, and digests. */
final class Text {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);
    private static final int NAMED = 3;
    private static final int DIGEST_BYTES = 16;

    private Text() {}

    static String day(LocalDate day) {
        return DAY.format(day);
    }

    static String units(double quantity) {
        return String.format(Locale.ROOT, "%,.2f", quantity).replaceFirst("\\.?0+$", "");
    }

    /** Returns the first few, and how many more there are. */
    static String some(List<String> names) {
        return names.size() <= NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMED)) + " and " + units(names.size() - NAMED) + " more";
    }

    static String digest(String text) {
        return digest(text.getBytes(StandardCharsets.UTF_8));
    }

    static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
