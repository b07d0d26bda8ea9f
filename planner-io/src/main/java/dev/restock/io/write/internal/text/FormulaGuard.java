package dev.restock.io.write.internal.text;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell as a formula, by a leading apostrophe that Restock's reader removes. */
public final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");
    private static final Pattern PLAIN_CODE = Pattern.compile("[-+@][\\p{L}\\p{N}._/ -]*");

    private FormulaGuard() {}

    public static String guard(String text) {
        boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
        return formula && !NEGATIVE_NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** An importer takes the apostrophe as part of the code, so a code that can call nothing goes without one. */
    public static String guardForImporter(String text) {
        return PLAIN_CODE.matcher(text).matches() ? text : guard(text);
    }
}
