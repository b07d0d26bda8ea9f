package dev.restock.io.read.internal.table;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.OpenQuestions;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.WordList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a column by the user's flag, else by its name. Where several are equally likely, it asks. */
public final class ColumnChooser {
    /** The positions within an order, which some systems call items, stay below this. */
    private static final int LINE_NUMBERS = 1000;

    /** In fewer lines, it may be chance that no code comes again. */
    private static final int LEAST_KEYED_LINES = 20;

    private final Header header;
    private final ColumnSurvey survey;
    private final OpenQuestions questions;

    public ColumnChooser(Table table, OpenQuestions questions) {
        this.header = table.header();
        this.survey = new ColumnSurvey(table);
        this.questions = questions;
    }

    /** Returns the column, or -1 for none. */
    public int find(ColumnRole role, @Nullable String given, int... taken) {
        if (given != null) {
            return Header.isNone(given) ? -1 : header.require(given, role.flag);
        }
        List<Integer> named = header.likeliest(role, taken);
        List<Integer> filled =
                named.stream().filter(column -> survey.filled(column) > 0).toList();
        List<Integer> columns = filled.isEmpty() ? named.stream().limit(1).toList() : filled;
        if (columns.size() > 1 && !role.flag.isEmpty()) {
            List<Integer> preferred = preferred(role, columns);
            if (preferred.size() == 1) {
                return preferred.get(0);
            }
            return ask(header.ambiguous(role, columns), role, columns);
        }
        return columns.isEmpty() ? -1 : columns.get(0);
    }

    /** A column with gaps is not preferred to one without. */
    private List<Integer> preferred(ColumnRole role, List<Integer> columns) {
        WordList words = Lexicon.orEmpty("preferred." + role.key());
        long fullest = columns.stream().mapToLong(survey::filled).max().orElse(0);
        return columns.stream()
                .filter(column -> words.occursIn(Heading.of(header.name(column)).subject()))
                .filter(column -> survey.filled(column) == fullest)
                .toList();
    }

    /** Notes a question, and returns the first candidate to go on with; -1 stands for none. */
    public int ask(InputException problem, ColumnRole role, List<Integer> candidates) {
        int guess = candidates.isEmpty() ? -1 : candidates.get(0);
        questions.ask(problem, role.flag, guess < 0 ? "none" : header.reference(guess));
        return guess;
    }

    /** Returns every column with a name of the role, the likeliest first. */
    public int[] all(ColumnRole role, int... taken) {
        return IntStream.range(0, header.size())
                .filter(column -> IntStream.of(taken).noneMatch(other -> other == column))
                .filter(column -> role.rank(header.names().get(column)) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(
                        column -> role.rank(header.names().get(column))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Returns the column of items. A code beats a name, even under a heading as bare as "Ref".
     *
     * @param rowPerItem whether an item has one row, or else a row for each sale
     */
    public int item(@Nullable String given, boolean rowPerItem, int... taken) {
        if (given != null) {
            return find(ColumnRole.ITEM, given);
        }
        int[] candidates = all(ColumnRole.ITEM, taken);
        int[] unfit = IntStream.concat(
                        IntStream.of(taken),
                        IntStream.of(candidates)
                                .filter(column -> numbersLines(column, candidates)
                                        || (!rowPerItem && identifiesLines(column, candidates))))
                .toArray();
        int named = find(ColumnRole.ITEM, null, unfit);
        if (named >= 0 && survey.filled(named) == 0 && description(named, taken) < 0) {
            // No name can stand in for the blank codes, but a less usual code may.
            named = IntStream.of(all(ColumnRole.ITEM, unfit))
                    .filter(column -> survey.filled(column) > 0)
                    .findFirst()
                    .orElse(named);
        }
        return codeBeside(named, candidates, unfit, rowPerItem);
    }

    /** Returns the column of codes that belongs to a column of names, or else that column. */
    private int codeBeside(int named, int[] candidates, int[] unfit, boolean rowPerItem) {
        if (named < 0 || ColumnRole.DESCRIPTION.rank(header.name(named)) < 0) {
            return named;
        }
        return IntStream.concat(
                        IntStream.of(candidates).filter(column -> isProductCode(column)),
                        IntStream.range(0, header.size())
                                .filter(column -> isBareCode(column) || holdsRowLabels(column)))
                .filter(column -> IntStream.of(unfit).noneMatch(other -> other == column))
                .filter(column -> isCodeOf(column, named, rowPerItem))
                .findFirst()
                .orElse(named);
    }

    private boolean isProductCode(int column) {
        int rank = ColumnRole.ITEM.rank(header.name(column));
        return rank >= 0
                && rank < ColumnRole.ITEM.rank("barcode")
                && ColumnRole.DESCRIPTION.rank(header.name(column)) < 0
                && survey.filled(column) > 0;
    }

    /** A report may leave the heading above its items blank. Numbers there only count the rows. */
    private boolean holdsRowLabels(int column) {
        return column == 0 && header.names().get(0).isEmpty() && !survey.holdsNumbers(0) && !survey.holdsTimes(0);
    }

    public boolean isBareCode(int column) {
        WordList codes = Lexicon.of("part.code");
        String name = header.names().get(column);
        return codes.has(name) || Lexicon.isCompound(CellText.key(name), codes, codes);
    }

    /** The number of an order or a row also stands beside one name, but does not come again. */
    private boolean isCodeOf(int code, int name, boolean rowPerItem) {
        long codes = survey.distinct(code);
        long names = survey.distinct(name);
        if (2 * survey.filled(code) < survey.filled(name) || !survey.determines(code, name)) {
            return false;
        }
        if (!rowPerItem && codes > names && isAmount(code, name)) {
            return false;
        }
        return rowPerItem
                ? codes > names || (codes == names && !survey.countsRows(code))
                : 2 * codes <= survey.filled(code)
                        || (codes == names && (codes < survey.filled(code) || isProductCode(code)));
    }

    /** An amount, such as the cash on delivery under "COD", has cents and goes with the line's quantity. */
    private boolean isAmount(int column, int name) {
        return survey.holdsFractions(column)
                && header.likeliest(ColumnRole.QUANTITY).stream()
                        .anyMatch(units -> survey.determines(column, units) && !survey.determines(name, units));
    }

    /** Returns whether a column of small numbers puts many products under each, as a line's position does. */
    private boolean numbersLines(int column, int[] candidates) {
        return candidates.length > 1
                && survey.most(column, row -> row.digits(column) >= 0 && row.digits(column) < LINE_NUMBERS)
                && IntStream.of(candidates)
                        .filter(other -> other != column && survey.filled(other) > 0)
                        .limit(1)
                        .anyMatch(other -> survey.distinct(column, other) >= 2 * survey.distinct(column)
                                && (!survey.determines(other, column)
                                        || (ColumnRole.ITEM.rank(header.name(other)) < ColumnRole.ITEM.rank("barcode")
                                                && !survey.determines(column, other))));
    }

    /** Returns whether an "Item ID" is the key of an order's line: it is new on every line, though products come again. */
    private boolean identifiesLines(int column, int[] candidates) {
        long lines = survey.filled(column);
        return CellText.key(header.name(column)).equals("itemid")
                && lines >= LEAST_KEYED_LINES
                && !header.likeliest(ColumnRole.ORDER).isEmpty()
                && survey.distinct(column) == lines
                && IntStream.of(candidates)
                        .anyMatch(other -> survey.filled(other) == lines && 2 * survey.distinct(other) <= lines);
    }

    /** Returns the column of the items' names. A bare "Name" may be the order's or the customer's. */
    public int description(int item, int... taken) {
        int[] others = IntStream.concat(IntStream.of(item), IntStream.of(taken)).toArray();
        for (int column : all(ColumnRole.DESCRIPTION, others)) {
            boolean bare = ColumnRole.DESCRIPTION.rank(header.name(column)) >= ColumnRole.DESCRIPTION.rank("item");
            boolean fits = !bare
                    || (!survey.most(column, row -> row.text(column).matches("\\W*\\p{Lu}{0,4}[\\W\\d]+"))
                            && (item < 0 || survey.determines(item, column)));
            if (fits && survey.filled(column) > 0) {
                return column;
            }
        }
        return -1;
    }
}
