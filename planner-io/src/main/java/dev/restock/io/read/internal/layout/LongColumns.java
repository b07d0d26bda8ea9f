package dev.restock.io.read.internal.layout;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a file with a line a sale; -1 where it has none. Flags decide, then names, then content. */
final class LongColumns {
    final TimeColumns time;
    final int item;
    final int quantity;
    final int location;
    final int outOfStock;
    final int description;
    final int unit;

    /** The columns that may say that a line is no sale: its type, and where the goods came from. */
    final int[] kinds;

    private final Header header;
    private final List<Integer> taken = new ArrayList<>();

    LongColumns(Table table, ReadSettings options) {
        header = table.header();
        ColumnSurvey survey = new ColumnSurvey(table);
        int[] given = Stream.of(
                        options.itemColumn(), options.dateColumn(), options.quantityColumn(), options.locationColumn())
                .mapToInt(name -> name == null ? -1 : header.indexOf(name))
                .toArray();
        int namedDate = take(header.find(ColumnRole.DATE, options.dateColumn(), given));
        int namedItem = take(header.find(ColumnRole.ITEM, options.itemColumn(), given));
        int namedQuantity = take(header.find(ColumnRole.QUANTITY, options.quantityColumn(), given));
        location = take(header.find(ColumnRole.LOCATION, options.locationColumn(), given));
        outOfStock = take(header.find(ColumnRole.OUT_OF_STOCK, options.outOfStockColumn(), given));
        unit = take(header.find(ColumnRole.UNIT, null, namedItem, namedQuantity, location));
        kinds = IntStream.of(
                        take(header.find(ColumnRole.TYPE, null, namedItem, location)),
                        header.find(ColumnRole.SOURCE, null, namedItem, location))
                .filter(column -> column >= 0)
                .toArray();
        refuseDataAsHeader(survey);
        time = TimeColumns.around(namedDate >= 0 ? namedDate : dateByContent(survey), table);
        taken.addAll(List.of(time.main(), time.year(), time.month()));
        item = namedItem >= 0 || options.itemColumn() != null ? namedItem : take(itemByContent(survey));
        quantity = namedQuantity >= 0 || options.quantityColumn() != null ? namedQuantity : quantityByContent(survey);
        description = header.find(ColumnRole.DESCRIPTION, null, item, location);
    }

    private int take(int column) {
        taken.add(column);
        return column;
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, header.size())
                .filter(column -> !taken.contains(column) && test.test(column))
                .boxed()
                .toList();
    }

    private void refuseDataAsHeader(ColumnSurvey survey) {
        if (!free(column -> ColumnSurvey.isPlainlyTime(header.name(column)) && survey.holdsTimes(column))
                .isEmpty()) {
            throw header.refusal(
                    "looks like a sale, not a header. Add a first line that names the columns, such as item,date,quantity.");
        }
    }

    private int dateByContent(ColumnSurvey survey) {
        List<Integer> dates = free(column -> survey.holdsTimes(column) && survey.holdsDates(column));
        if (dates.size() > 1) {
            throw header.ambiguous(ColumnRole.DATE, dates);
        }
        if (dates.isEmpty()) {
            throw header.refusal(
                    "has no column of dates, and no periods such as 2024-01 or W1 as headers. Name the column with "
                            + ColumnRole.DATE.flag + "; the headers are " + Words.list(header.names()) + ".");
        }
        return dates.get(0);
    }

    private int itemByContent(ColumnSurvey survey) {
        List<Integer> others = free(column -> !survey.isEmpty(column)
                && !ColumnSurvey.isMoney(header.name(column))
                && ColumnRole.DATE.rank(header.name(column)) < 0
                && ColumnRole.LOCATION.rank(header.name(column)) < 0);
        List<Integer> texts =
                others.stream().filter(column -> !survey.holdsNumbers(column)).toList();
        if (others.isEmpty()) {
            return -1;
        }
        // Any other column might hold numeric codes, unless it is the one that must hold the quantities.
        if (texts.size() == 1
                && others.size() <= (header.likeliest(ColumnRole.QUANTITY).isEmpty() ? 2 : 1)) {
            return texts.get(0);
        }
        throw header.refusal("has no column with a usual name for item codes. Give " + ColumnRole.ITEM.flag + " one of "
                + header.list(others) + ", or none if the file is one item's.");
    }

    private int quantityByContent(ColumnSurvey survey) {
        List<Integer> numbers = free(column -> survey.holdsNumbers(column)
                && !header.names().get(column).isEmpty()
                && !ColumnSurvey.isIdentifier(header.name(column))
                && !CellText.key(header.name(column)).contains("price"));
        if (numbers.isEmpty()
                && free(column -> CellText.key(header.name(column)).matches(".*(qty|quant|amount).*"))
                        .isEmpty()) {
            return -1;
        }
        if (numbers.size() == 1
                && free(column -> !survey.isEmpty(column)).size() == 1
                && (!ColumnSurvey.isMoney(header.name(numbers.get(0)))
                        || CellText.key(header.name(numbers.get(0))).equals("value"))) {
            return numbers.get(0);
        }
        throw header.refusal(
                "has no column with a usual name for quantities. Give " + ColumnRole.QUANTITY.flag + " one of "
                        + header.list(numbers.isEmpty() ? free(column -> true) : numbers)
                        + ", or none if each line is one unit.");
    }

    String describe() {
        List<String> parts = new ArrayList<>();
        parts.add(item < 0 ? "all lines are one item" : "item from " + name(item));
        parts.add("date from " + (time.year() < 0 ? "" : name(time.year()) + " and ") + name(time.main()));
        parts.add(
                quantity < 0
                        ? "each line is one unit, as no column gives a quantity"
                        : "quantity from " + name(quantity));
        if (location >= 0) {
            parts.add("location from " + name(location) + " (" + ColumnRole.LOCATION.flag + " none sums over them)");
        }
        if (outOfStock >= 0) {
            parts.add("out of stock from " + name(outOfStock));
        }
        return "Columns: " + String.join(", ", parts) + ".";
    }

    private String name(int column) {
        return header.list(List.of(column));
    }
}
