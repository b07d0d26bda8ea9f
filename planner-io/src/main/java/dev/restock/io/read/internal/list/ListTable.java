package dev.restock.io.read.internal.list;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.calendar.DayColumn;
import dev.restock.io.read.internal.calendar.Spelling;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.ProductLabel;
import dev.restock.io.read.internal.cell.WordList;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.io.read.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** A whole small table, read as tolerantly as an item table: any format, encoding, language, number and date. */
public final class ListTable {
    final String origin;
    final Header header;
    final DecimalMark mark;
    final DayColumn days;

    private final Map<ListColumn, Integer> positions = new LinkedHashMap<>();
    private final List<ListRow> rows = new ArrayList<>();
    private final List<String> summary = new ArrayList<>();
    private final Table table;

    private ListTable(Table table, ReadSettings options, List<ListColumn> columns) {
        this.table = table;
        origin = table.origin();
        header = table.header();
        mark = table.decimalMark(options);
        locate(columns);
        LineCount skipped = new LineCount();
        List<Spelling> dates = new ArrayList<>();
        for (Row row = table.next(); row != null; row = table.next()) {
            if (table.isRemark(row) || isTotal(row) || table.isUnitsRow(row, 0)) {
                skipped.add(row.line());
                continue;
            }
            String overflow = table.overflow(row);
            if (overflow != null) {
                throw new InputException(table.place(row.line()), "", overflow);
            }
            observe(row, dates);
            rows.add(new ListRow(this, row.copy()));
        }
        refuseDoubtfulMark();
        refuseDoubtfulDates(dates.stream().map(Spelling::text), options);
        table.addAssumption(summary);
        days = new DayColumn(origin, dates, options.dateOrder(), summary);
        skipped.describe(summary, "Skipped", "line", " of totals, units or remarks in " + origin + ".");
    }

    /**
     * Reads the table. Of the options, those on the file's format and on dates and numbers apply.
     *
     * @throws InputException if the file is unusable, or a required column is missing
     */
    public static ListTable read(Input input, ReadSettings options, List<ListColumn> columns) {
        try (Table table = Table.open(input, options, "--sheet", headerScore(columns))) {
            return new ListTable(table, options, columns);
        }
    }

    /** Returns how much a row looks like a header of these columns. */
    public static ToIntFunction<List<String>> headerScore(List<ListColumn> columns) {
        return cells -> (int) columns.stream()
                .filter(column -> cells.stream().anyMatch(cell -> column.rank(cell) >= 0))
                .count();
    }

    /** Cells settle each other's spelling, and a part does not see those of the other parts. */
    private void refuseDoubtfulMark() {
        if (table.isPart() && mark.evidence().contains(DecimalMark.Mark.COMMA)) {
            throw table.inseparable("its numbers must settle the decimal mark together", "Give --decimal-mark");
        }
    }

    /** Throws {@link InputException} if this is a part of a table, and other dates would have to explain one of these. */
    public void refuseDoubtfulDates(Stream<String> texts, ReadSettings options) {
        if (table.isPart() && options.dateOrder() == null && texts.distinct().anyMatch(DayColumn::isDoubtful)) {
            throw table.inseparable("its dates must settle the order of day and month together", "Give --date-order");
        }
    }

    /** Throws {@link InputException} if this is a part of a table; see {@link Table#inseparable}. */
    public void requireWhole(String why, String remedy) {
        if (table.isPart()) {
            throw table.inseparable(why, remedy);
        }
    }

    /** Returns the whole table's first rows. */
    public List<ListRow> sample() {
        return table.sample().stream().map(row -> new ListRow(this, row)).toList();
    }

    /** Returns what gives the code that any row has in the first of these columns that the table has. */
    public Function<Row, String> codesIn(ListColumn... columns) {
        int position = Arrays.stream(columns)
                .filter(this::has)
                .mapToInt(this::positionOf)
                .findFirst()
                .orElse(-1);
        return row -> ProductLabel.of(row.text(position)).code();
    }

    /** Own names go first, so that no usual name takes another column's place. */
    private void locate(List<ListColumn> columns) {
        for (int worstRank : new int[] {0, Integer.MAX_VALUE}) {
            for (ListColumn column : columns) {
                if (!positions.containsKey(column)) {
                    locate(column, worstRank);
                }
            }
        }
        require(columns.stream().filter(ListColumn::required).toArray(ListColumn[]::new));
    }

    /** Throws {@link InputException} unless the table has these columns. */
    public void require(ListColumn... columns) {
        require("Add or rename one; the headers are " + Words.list(header.names()) + ".", columns);
    }

    /** Throws {@link InputException} with a remedy unless the table has these columns. */
    public void require(String remedy, ListColumn... columns) {
        List<String> missing = Arrays.stream(columns)
                .filter(column -> !has(column))
                .map(ListColumn::name)
                .toList();
        if (!missing.isEmpty()) {
            throw header.refusal("has no column " + Words.list(missing) + ". " + remedy);
        }
    }

    private void locate(ListColumn column, int worstRank) {
        List<Integer> best = header.likeliest(position -> {
            int rank = column.rank(header.names().get(position));
            return rank > worstRank || positions.containsValue(position) ? WordList.ABSENT : rank;
        });
        if (best.size() > 1 && column.required()) {
            throw header.refusal("has several columns that could be " + column.name() + ": " + header.list(best)
                    + ". Rename one to " + column.name() + ".");
        }
        if (!best.isEmpty()) {
            positions.put(column, best.get(0));
        }
    }

    /** A row that names something else too is of an item that happens to be called Sum. */
    private boolean isTotal(Row row) {
        return CellText.isTotal(row.text(0))
                && positions.entrySet().stream()
                        .filter(column ->
                                column.getKey().content() == ListColumn.CellType.TEXT && column.getValue() > 0)
                        .allMatch(column -> row.isBlank(column.getValue()));
    }

    private void observe(Row row, List<Spelling> dates) {
        positions.forEach((column, position) -> {
            NumberText number = column.content() == ListColumn.CellType.NUMBER ? row.number(position) : null;
            if (number != null) {
                mark.observe(number);
            } else if (column.content() == ListColumn.CellType.DAY && !row.isBlank(position)) {
                Spelling date = new Spelling(row.text(position), 0, origin, row.line());
                date.use();
                dates.add(date);
            }
        });
    }

    /** Takes the other columns whose headings pass a test as columns of numbers, each named by its heading. */
    public List<ListColumn> numberColumns(Predicate<String> isWanted) {
        List<ListColumn> found = new ArrayList<>();
        Set<Integer> taken = new HashSet<>(positions.values());
        for (int position = 0; position < header.size(); position++) {
            ListColumn column = ListColumn.optional(header.names().get(position), ListColumn.CellType.NUMBER);
            if (!taken.contains(position) && isWanted.test(column.name())) {
                if (positions.putIfAbsent(column, position) != null) {
                    throw header.refusal("has two columns " + Words.quote(column.name()) + ". Remove one.");
                }
                found.add(column);
                rows.forEach(row -> row.observe(column));
            }
        }
        refuseDoubtfulMark();
        return found;
    }

    int positionOf(ListColumn column) {
        return positions.getOrDefault(column, -1);
    }

    public boolean has(ListColumn column) {
        return positions.containsKey(column);
    }

    /** Returns a column's heading as the file has it; empty if it has none. */
    public String heading(ListColumn column) {
        return has(column) ? header.name(positionOf(column)) : "";
    }

    /** Returns the file and, where it matters, the sheet. */
    public String origin() {
        return origin;
    }

    public List<ListRow> rows() {
        return rows;
    }

    /** Returns short sentences on what was assumed. */
    public List<String> summary() {
        return summary;
    }
}
