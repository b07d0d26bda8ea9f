package dev.restock.io.read.internal.table;

import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.format.TableRequest;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A header, which may take two rows: years above weeks, or groups above their columns.
 *
 * @param lastRow the index of its last row
 */
record StackedHeader(Row names, int lastRow) {
    /** Figures start within this many rows below a header, after any units and remarks. */
    private static final int ROWS_TO_FIGURES = 8;

    /** Returns the row that looks most like a header, joined with a neighbour where that says more. */
    static StackedHeader around(List<Row> top, int index, TableRequest request) {
        int score = request.score(top.get(index).texts());
        for (int upper : new int[] {index - 1, index}) {
            if (upper >= 0 && upper + 1 < top.size() && mayBeLowerRow(top, upper + 1)) {
                Row joined = join(top.get(upper), top.get(upper + 1), request);
                int joinedScore = request.score(joined.texts());
                if (joinedScore > score
                        || (joinedScore == score && datedNames(joined) > datedNames(top.get(index)) + 1)) {
                    return new StackedHeader(joined, upper + 1);
                }
            }
        }
        return new StackedHeader(top.get(index), index);
    }

    /** It holds no figure, but a word of it stands above some. */
    private static boolean mayBeLowerRow(List<Row> top, int index) {
        Row lower = top.get(index);
        List<Row> below = top.subList(index + 1, Math.min(top.size(), index + 1 + ROWS_TO_FIGURES));
        return lower.line() == top.get(index - 1).line() + 1
                && IntStream.range(0, lower.size()).noneMatch(column -> isFigure(lower, column))
                && IntStream.range(0, lower.size())
                        .anyMatch(column ->
                                !lower.isBlank(column) && below.stream().anyMatch(row -> isFigure(row, column)));
    }

    private static boolean isFigure(Row row, int column) {
        NumberText number = row.number(column);
        return number != null && number.unit().isEmpty();
    }

    private static Row join(Row upper, Row lower, TableRequest request) {
        Row joined = new Row();
        joined.start(lower.line());
        String group = "";
        for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
            // A merged cell holds its text only in its first column.
            group = upper.isBlank(column) && !lower.isBlank(column) ? group : upper.text(column);
            joined.add(name(group, upper.isBlank(column), lower.text(column), request), false);
        }
        return joined;
    }

    private static String name(String group, boolean inherited, String own, TableRequest request) {
        String both = (group + " " + own).strip();
        if (own.isEmpty() || request.isHeading(both) || ColumnSurvey.isPlainlyTime(both)) {
            return both;
        }
        if (request.isHeading(own)
                || ColumnSurvey.isPlainlyTime(own)
                || (inherited && !ColumnSurvey.isPlainlyTime(group))) {
            return own;
        }
        return !inherited && request.isHeading(group) ? group : both;
    }

    /** Counts the names that have a place in the calendar. */
    private static long datedNames(Row row) {
        return row.texts().stream()
                .filter(ColumnSurvey::isPlainlyTime)
                .map(DateText::parseAny)
                .filter(stamp -> stamp != null && stamp.kind().isDated())
                .count();
    }
}
