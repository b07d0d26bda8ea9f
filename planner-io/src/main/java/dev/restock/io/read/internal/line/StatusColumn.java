package dev.restock.io.read.internal.line;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.table.Header;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of statuses or types, whose words say in any language whether a line is a sale. */
final class StatusColumn {
    /** The lexicon's lists of such words. */
    enum Meaning {
        VOID,
        UNDONE,
        RETURN,
        MOVEMENT,
        LIKELY_MOVEMENT,
        SALE,
        DONE,
        UNKNOWN
    }

    private static final Pattern NOT_A_SALE = Pattern.compile(
            "(?i)return|refund|credit|cancel|void|transfer|write.?off|scrap|adjust|purchase|receipt|vendor|supplier");

    private static final Pattern CLAUSE_BREAK = Pattern.compile(" - |\\. ");
    private static final int MOST_CLAUSES = 4;

    /** As in "WH/OUT/00012", "Main Warehouse: Receipts", "Factura B" and "WZ 12/2024". */
    private static final Pattern WORD_WITHIN = Pattern.compile(
            "\\w+/(\\p{Lu}+)/\\d+|[^:]+: ([^:]+)|(\\p{L}[\\p{L} ]{1,30})[ /#-]{1,2}(?:\\p{Lu}|\\d[\\d/-]*)");

    /** A column of abbreviations for in and out may have a third, for adjustments. */
    private static final int MOST_DIRECTIONS = 3;

    /** A column without a status's heading may have one unknown word to so many known ones, and a few more. */
    private static final int KNOWN_PER_UNKNOWN = 9;

    private static final int FEW_UNKNOWN = 5;

    /** An item with so many lines, all of one type, has that type itself. */
    private static final int LEAST_LINES_OF_TYPE = 3;

    /** A column with more values is no status. */
    private static final int MOST_VALUES = 1000;

    final int column;

    private final Header header;
    private final Map<String, Meaning> meanings = new HashMap<>();
    private final Set<String> doubtful = new LinkedHashSet<>();
    private final Set<String> counted = new HashSet<>();
    private final boolean namesSales;
    private final boolean namesMovements;

    /** Whether the heading is the status, as "Returned" is, and the cells say yes or no. */
    private final boolean marksUndone;

    StatusColumn(Header header, int column, List<Row> sample) {
        this.header = header;
        this.column = column;
        marksUndone = meaningOf(header.name(column)) == Meaning.UNDONE;
        sample.forEach(row -> meanings.computeIfAbsent(row.raw(column), this::meaningHere));
        learnDirections();
        // Beside "Shipped", "Received" is the state of an order. Beside "Cash", "Transfer" is a way to pay.
        namesSales = meanings.containsValue(Meaning.SALE)
                && !meanings.containsValue(Meaning.DONE)
                && meanings.keySet().stream().noneMatch(Lexicon.of("tender")::has);
        namesMovements = meanings.containsValue(Meaning.MOVEMENT) || meanings.containsValue(Meaning.LIKELY_MOVEMENT);
    }

    /** "S" alone could be anything; beside "E" it is what goes out. */
    private void learnDirections() {
        List<String> values =
                meanings.keySet().stream().filter(value -> !value.isEmpty()).toList();
        if (values.size() > MOST_DIRECTIONS) {
            return;
        }
        for (String in : values) {
            for (String out : values) {
                if (Lexicon.of("in_and_out").has(in + out) && in.length() == out.length()) {
                    meanings.put(in, Meaning.LIKELY_MOVEMENT);
                    meanings.put(out, Meaning.SALE);
                }
            }
        }
    }

    /** A 1 under "Returned" may be a mark or one unit, so it is only pointed out. */
    private Meaning meaningHere(String text) {
        return marksUndone && !CellText.hasDigit(text) && Lexicon.of("yes").has(text)
                ? Meaning.UNDONE
                : meaningOf(text);
    }

    /** Returns whether a cell says only that goods came in. */
    boolean saysInward(Row row) {
        return meaning(row) == Meaning.LIKELY_MOVEMENT
                && (Lexicon.of("inward").has(row.raw(column)) || meaningOf(row.raw(column)) == Meaning.UNKNOWN);
    }

    /** Returns whether a column tells sales from other lines by its words, whatever its heading. */
    static boolean isShownByWords(Header header, int column, List<Row> sample) {
        Map<String, Meaning> seen = new HashMap<>();
        int known = 0;
        int unknown = 0;
        for (int i = 0; i < sample.size() && unknown <= FEW_UNKNOWN + known / KNOWN_PER_UNKNOWN; i++) {
            boolean isKnown =
                    seen.computeIfAbsent(sample.get(i).raw(column), StatusColumn::meaningOf) != Meaning.UNKNOWN;
            known += isKnown ? 1 : 0;
            unknown += isKnown ? 0 : 1;
        }
        return known >= KNOWN_PER_UNKNOWN * unknown
                && seen.containsValue(Meaning.SALE)
                && !Set.of(Meaning.SALE, Meaning.DONE, Meaning.UNKNOWN).containsAll(seen.values())
                && !Lexicon.of("payment").occursIn(header.name(column));
    }

    /** Returns whether a column "Type" says what each item is, as "Draft" does of a beer, and nothing about its lines. */
    boolean describesItems(List<Row> sample, int item) {
        if (item < 0
                || !Lexicon.of("product_type").has(header.name(column))
                || meanings.size() < 2
                || !Set.of(Meaning.VOID, Meaning.MOVEMENT, Meaning.LIKELY_MOVEMENT, Meaning.UNKNOWN)
                        .containsAll(meanings.values())) {
            return false;
        }
        Map<String, List<String>> types = sample.stream()
                .collect(Collectors.groupingBy(
                        row -> row.raw(item), Collectors.mapping(row -> row.raw(column), Collectors.toList())));
        return types.values().stream().allMatch(own -> Set.copyOf(own).size() == 1)
                && types.values().stream()
                        .anyMatch(own -> own.size() >= LEAST_LINES_OF_TYPE && meaningOf(own.get(0)) != Meaning.UNKNOWN);
    }

    Meaning meaning(Row row) {
        return meanings.size() < MOST_VALUES
                ? meanings.computeIfAbsent(row.raw(column), this::meaningHere)
                : meaningHere(row.raw(column));
    }

    static Meaning meaningOf(String text) {
        for (Meaning meaning : Meaning.values()) {
            if (Lexicon.orEmpty(meaning.name().toLowerCase(Locale.ROOT)).has(text)) {
                return meaning;
            }
        }
        Matcher within = WORD_WITHIN.matcher(text);
        Meaning inner = within.matches()
                ? meaningOf(within.group(within.start(1) >= 0 ? 1 : within.start(2) >= 0 ? 2 : 3))
                : Meaning.UNKNOWN;
        if (inner != Meaning.UNKNOWN) {
            return inner;
        }
        // As in "Shipped - Returned to Seller" and "Cancelled. Do not ship".
        String[] clauses = CLAUSE_BREAK.split(text, MOST_CLAUSES);
        if (clauses.length > 1
                && Stream.of(clauses)
                        .anyMatch(clause -> !CLAUSE_BREAK.matcher(clause).find() && meaningOf(clause) == Meaning.UNDONE)
                && Stream.of(clauses).noneMatch(Lexicon.of("hedge")::has)) {
            return Meaning.UNDONE;
        }
        // As in "Cancelled by customer".
        List<String> words = List.of(text.split("[^\\p{L}]+", -1));
        if (words.stream().anyMatch(Lexicon.of("hedge")::has)) {
            return Meaning.UNKNOWN;
        }
        return words.stream().anyMatch(Lexicon.of("undone")::has)
                ? Meaning.UNDONE
                : Lexicon.of("void").has(words.get(0)) || Lexicon.of("void").has(words.get(words.size() - 1))
                        ? Meaning.VOID
                        : Meaning.UNKNOWN;
    }

    /**
     * Returns what the cell says, or null for nothing.
     *
     * @param takesBack whether the line's quantity has the sign of a return
     */
    @Nullable
    Verdict judge(Row row, boolean takesBack) {
        return switch (meaning(row)) {
            case VOID, MOVEMENT -> Verdict.leftOutFor(header, row, column);
            // A cancellation is either the sale itself, marked later, or a second line that reverses it.
            case UNDONE -> takesBack ? Verdict.RETURN : Verdict.leftOutFor(header, row, column);
            case LIKELY_MOVEMENT -> namesSales ? Verdict.leftOutFor(header, row, column) : null;
            case RETURN -> Verdict.RETURN;
            case SALE -> Verdict.SALE;
            case DONE, UNKNOWN -> null;
        };
    }

    /** Takes note of a line that counts as a sale though no rule said so. */
    void count(Row row) {
        if (counted.size() == MOST_VALUES || !counted.add(row.raw(column)) || row.isBlank(column)) {
            return;
        }
        Meaning meaning = meaning(row);
        boolean suspect = (namesSales && namesMovements)
                || (marksUndone && row.digits(column) > 0)
                || NOT_A_SALE.matcher(row.raw(column)).find();
        if (meaning == Meaning.LIKELY_MOVEMENT || (suspect && meaning != Meaning.SALE)) {
            doubtful.add(row.text(column));
        }
    }

    void describe(List<String> summary) {
        if (!doubtful.isEmpty()) {
            summary.add(doubt(header, column, doubtful));
        }
    }

    /** Returns the sentence on lines that count as sales, though a cell of theirs suggests otherwise. */
    static String doubt(Header header, int column, Set<String> values) {
        return "Counted as sales lines whose " + header.name(column) + " is " + Words.list(values)
                + ". To leave them out: --where "
                + Words.forShell(header.reference(column) + " != "
                        + values.stream().limit(8).collect(Collectors.joining("|")));
    }
}
