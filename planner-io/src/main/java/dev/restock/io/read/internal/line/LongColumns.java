package dev.restock.io.read.internal.line;

import dev.restock.io.read.internal.OpenQuestions;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.profile.Profile;
import dev.restock.io.read.internal.table.ColumnChooser;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.ItemNaming;
import dev.restock.io.read.internal.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a file with a line a sale; -1 where it has none. Flags decide, then the profile, names and content. */
public final class LongColumns {
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)\\d\\d?:\\d\\d[\\d:. ]*([ap]m)?");

    public final TimeColumns time;
    public final ItemNaming naming;
    public final int quantity;
    public final int location;
    public final int outOfStock;
    public final int promotion;
    public final int unit;

    /** The column of receipts, where issues have one of their own. */
    public final int quantityIn;

    /** The column of the units of a line that came back, where its quantity still includes them. */
    public final int quantityReturned;

    /** The number of the order, invoice or receipt. */
    public final int order;

    /** Whether the rows that lead each group of lines name its item, as no column does. */
    final boolean itemInHeadings;

    private final Header header;
    private final Profile profile;
    private final ColumnChooser chooser;
    private final ColumnSurvey survey;
    private final List<Integer> taken = new ArrayList<>();

    public LongColumns(Table table, ReadSettings options, Profile profile, OpenQuestions questions) {
        this.header = table.header();
        this.profile = profile;
        chooser = new ColumnChooser(table, questions);
        survey = new ColumnSurvey(table);
        int[] given = Stream.of(
                        options.itemColumn(), options.dateColumn(), options.quantityColumn(), options.locationColumn())
                .mapToInt(name -> name == null ? -1 : header.indexOf(name))
                .toArray();
        String itemName = nameFor(ColumnRole.ITEM, options.itemColumn());
        String quantityName = nameFor(ColumnRole.QUANTITY, options.quantityColumn());
        int namedDate = take(find(ColumnRole.DATE, options.dateColumn(), given));
        int namedItem = take(chooser.item(itemName, false, given));
        int namedQuantity = take(chooser.find(ColumnRole.QUANTITY, quantityName, given));
        location = take(find(ColumnRole.LOCATION, options.locationColumn(), given));
        outOfStock = take(find(ColumnRole.OUT_OF_STOCK, options.outOfStockColumn(), given));
        promotion = take(find(ColumnRole.PROMOTION, null, given));
        unit = take(find(ColumnRole.UNIT, null, namedItem, namedQuantity, location));
        quantityIn = take(find(ColumnRole.QUANTITY_IN, null, namedQuantity));
        int returned = take(find(ColumnRole.QUANTITY_RETURNED, null, namedQuantity));
        quantityReturned =
                options.keepAllLines() || namedQuantity < 0 || Lexicon.of("net").occursIn(header.name(namedQuantity))
                        ? -1
                        : returned;
        order = find(ColumnRole.ORDER, null, namedItem, namedQuantity, namedDate);
        IntStream.of(all(ColumnRole.STATUS, namedItem, location)).forEach(this::take);
        refuseDataAsHeader();
        time = TimeColumns.around(
                namedDate < 0 || (options.dateColumn() == null && holdsTimesOfDay(namedDate))
                        ? dateByContent()
                        : namedDate,
                table);
        taken.addAll(List.of(time.main(), time.year(), time.month()));
        itemInHeadings = itemName == null
                && (namedItem < 0 || profile.itemInHeadings())
                && namedItemIsNoCode(namedItem)
                && GroupHeadings.leadTheLines(table, time, -1);
        int item = itemInHeadings ? -1 : namedItem >= 0 || itemName != null ? namedItem : take(itemByContent());
        quantity = quantityName != null
                ? namedQuantity
                : namedQuantity >= 0 ? unitsBeside(namedQuantity) : quantityByContent();
        String description = nameFor(ColumnRole.DESCRIPTION, null);
        int name = description == null
                ? chooser.description(item, location)
                : chooser.find(ColumnRole.DESCRIPTION, description);
        naming = new ItemNaming(
                table,
                item,
                options.itemColumn() != null,
                name == item ? -1 : name,
                all(ColumnRole.VARIANT, item, location, name));
    }

    private boolean holdsTimesOfDay(int column) {
        return survey.most(column, row -> TIME_OF_DAY.matcher(row.raw(column)).matches());
    }

    private boolean namedItemIsNoCode(int column) {
        return column < 0 || ColumnRole.ITEM.rank(header.name(column)) >= ColumnRole.ITEM.rank("description");
    }

    private @Nullable String nameFor(ColumnRole role, @Nullable String given) {
        return given != null ? given : profile.column(role.key(), header);
    }

    int find(ColumnRole role, @Nullable String given, int... others) {
        return chooser.find(role, nameFor(role, given), others);
    }

    /** Returns the profile's column for a role, or else all that have its names. */
    public int[] all(ColumnRole role, int... others) {
        return nameFor(role, null) == null
                ? chooser.all(role, others)
                : IntStream.of(find(role, null)).filter(column -> column >= 0).toArray();
    }

    /** Returns the columns by the names of their roles, for conditions. */
    public Map<String, Integer> roles() {
        return Map.of("item", naming.code, "date", time.main(), "quantity", quantity, "location", location);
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

    private void refuseDataAsHeader() {
        if (!free(column -> ColumnSurvey.isPlainlyTime(header.name(column)) && survey.holdsTimes(column))
                .isEmpty()) {
            throw header.refusal(
                    "looks like a sale, not a header. Add a first line that names the columns, such as item,date,quantity.");
        }
    }

    private int dateByContent() {
        List<Integer> dates = free(column -> survey.holdsTimes(column) && survey.holdsDates(column));
        if (dates.isEmpty()) {
            throw header.refusal(
                    "has no column of dates, and no periods such as 2024-01 or W1 as headers. Name the column with "
                            + ColumnRole.DATE.flag + "; the headers are " + Words.list(header.names()) + ".");
        }
        if (dates.size() > 1) {
            taken.addAll(dates);
            return chooser.ask(header.ambiguous(ColumnRole.DATE, dates), ColumnRole.DATE, dates);
        }
        return dates.get(0);
    }

    private int itemByContent() {
        List<Integer> others = free(column -> !survey.isEmpty(column)
                && !ColumnSurvey.isMoney(header.name(column))
                && ColumnRole.DATE.rank(header.name(column)) < 0
                && ColumnRole.LOCATION.rank(header.name(column)) < 0);
        List<Integer> texts =
                others.stream().filter(column -> !survey.holdsNumbers(column)).toList();
        if (others.isEmpty()) {
            return -1;
        }
        for (int column : texts) {
            if (Lexicon.of("plural_item").has(header.name(column))) {
                return column;
            }
        }
        // An order's reference comes again only on its own day.
        List<Integer> references = others.stream()
                .filter(column -> chooser.isBareCode(column) && !survey.determines(column, time.main()))
                .toList();
        if (references.size() == 1 && 2 * survey.distinct(references.get(0)) <= survey.filled(references.get(0))) {
            return references.get(0);
        }
        // Any other column might hold numeric codes, unless it is the one that must hold the quantities.
        if (texts.size() == 1
                && texts.get(0) != order
                && others.size() <= (header.likeliest(ColumnRole.QUANTITY).isEmpty() ? 2 : 1)) {
            return texts.get(0);
        }
        // Codes come again from line to line, and the numbers of orders and customers are known by their names.
        List<Integer> likely = others.stream()
                .filter(column -> column != order && ColumnRole.BUYER.rank(header.name(column)) < 0)
                .sorted(Comparator.<Integer, Boolean>comparing(column -> !survey.repeats(column))
                        .thenComparing(mentioning("part.product", "part.name"))
                        .thenComparing(column -> !texts.contains(column)))
                .toList();
        return chooser.ask(
                header.refusal("has no column with a usual name for item codes. Give " + ColumnRole.ITEM.flag
                        + " one of " + header.list(others) + ", or none if the file is one item's."),
                ColumnRole.ITEM,
                likely);
    }

    /** Returns whether a column, which may be -1, is called as vaguely as "Sales" and has decimals. */
    public boolean mayBeMoney(int column) {
        return column >= 0
                && ColumnRole.QUANTITY.rank(header.name(column)) == ColumnRole.QUANTITY.rank("sales")
                && survey.holdsFractions(column);
    }

    /** Beside a "Quantity sold" that is no greater, a bare "Quantity" is the stock. */
    private int soldBeside(int named) {
        List<Integer> sold = free(column -> ColumnRole.QUANTITY.rank(header.name(column)) >= 0
                && Lexicon.of("preferred.quantity").occursIn(header.name(column))
                && Lexicon.of("part.quantity").occursIn(header.name(column))
                && survey.isWithin(column, named));
        boolean bare = ColumnRole.QUANTITY.rank(header.name(named)) == ColumnRole.QUANTITY.rank("quantity");
        return bare && sold.size() == 1 ? sold.get(0) : named;
    }

    /** Asks where what may be money stands beside a column of whole units. */
    private int unitsBeside(int named) {
        if (!mayBeMoney(named)) {
            return soldBeside(named);
        }
        List<Integer> units = free(column -> Lexicon.of("part.quantity").occursIn(header.name(column))
                && !Lexicon.of("field.on_hand").has(header.name(column))
                && survey.holdsNumbers(column)
                && !survey.holdsFractions(column));
        return units.isEmpty()
                ? named
                : chooser.ask(
                        header.ambiguous(
                                ColumnRole.QUANTITY,
                                Stream.concat(units.stream(), Stream.of(named)).toList()),
                        ColumnRole.QUANTITY,
                        units);
    }

    private int quantityByContent() {
        List<Integer> numbers = free(column -> survey.holdsNumbers(column)
                && !header.names().get(column).isEmpty()
                && column != order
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
        return chooser.ask(
                header.refusal("has no column with a usual name for quantities. Give " + ColumnRole.QUANTITY.flag
                        + " one of " + header.list(numbers.isEmpty() ? free(column -> true) : numbers)
                        + ", or none if each line is one unit."),
                ColumnRole.QUANTITY,
                numbers.stream()
                        .filter(column -> !ColumnSurvey.isMoney(header.name(column))
                                || (numbers.size() > 1
                                        && header.name(column).equalsIgnoreCase("amount")
                                        && !survey.holdsFractions(column)))
                        .sorted(mentioning("part.quantity", "part.sale"))
                        .toList());
    }

    /** Orders guesses: first the headings that hold a word of one list, then of another. */
    private Comparator<Integer> mentioning(String likeliest, String likely) {
        return Comparator.<Integer, Boolean>comparing(
                        column -> !Lexicon.of(likeliest).occursIn(header.name(column)))
                .thenComparing(column -> !Lexicon.of(likely).occursIn(header.name(column)));
    }

    /** Returns a sentence on the columns, of which that of locations may have been passed over. */
    public String describe(boolean withLocation) {
        List<String> parts = new ArrayList<>();
        parts.add(
                itemInHeadings
                        ? "item from the heading rows"
                        : naming.code < 0 ? "all lines are one item" : "item from " + naming.describe());
        parts.add("date from " + (time.year() < 0 ? "" : name(time.year()) + " and ") + name(time.main()));
        parts.add(
                quantity < 0
                        ? "each line is one unit, as no column gives a quantity"
                        : "quantity from " + name(quantity)
                                + (quantityReturned < 0 ? "" : " less " + name(quantityReturned)));
        if (withLocation) {
            parts.add("location from " + name(location) + " (" + ColumnRole.LOCATION.flag + " none sums over them)");
        }
        if (outOfStock >= 0) {
            parts.add("out of stock from " + name(outOfStock));
        }
        if (promotion >= 0) {
            parts.add("promotions from " + name(promotion));
        }
        return "Columns: " + String.join(", ", parts) + ".";
    }

    private String name(int column) {
        return header.list(List.of(column));
    }
}
