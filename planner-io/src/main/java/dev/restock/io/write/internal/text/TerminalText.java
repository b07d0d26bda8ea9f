package dev.restock.io.write.internal.text;

import org.jline.utils.WCWidth;

/** Makes text from a user's file safe to print, and measures it in a terminal's columns. */
public final class TerminalText {
    private static final String CUT = "...";

    private TerminalText() {}

    /** Returns the text on one line, without the characters that move a cursor or turn the writing direction. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
                chars[i] = ' ';
            } else if (Character.isISOControl(c) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                chars[i] = '?';
            }
        }
        return new String(chars);
    }

    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    private static int width(int codePoint) {
        return codePoint < 0x7F ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
    }

    /** Returns the text in at most {@code columns}. It loses its middle, since long codes often differ at the end. */
    public static String shorten(String text, int columns) {
        if (width(text) <= columns) {
            return text;
        }
        int room = columns - CUT.length();
        int tail = text.length();
        int used = 0;
        while (used + width(text.codePointBefore(tail)) <= room / 3) {
            used += width(text.codePointBefore(tail));
            tail = text.offsetByCodePoints(tail, -1);
        }
        int head = 0;
        while (used + width(text.codePointAt(head)) <= room) {
            used += width(text.codePointAt(head));
            head = text.offsetByCodePoints(head, 1);
        }
        return text.substring(0, head) + CUT + text.substring(tail);
    }

    public static String pad(String text, int columns, boolean right) {
        String spaces = " ".repeat(Math.max(0, columns - width(text)));
        return right ? spaces + text : text + spaces;
    }
}
