package dev.restock.io.read.internal.layout;

import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.sales.ItemRegister;
import dev.restock.io.read.internal.sales.ItemRegister.RegisteredItem;
import dev.restock.io.read.internal.sales.QuantityParser;
import dev.restock.io.read.internal.sales.SalesCollector;
import dev.restock.io.read.internal.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A line a sale. */
final class LongLayout implements Layout {
    private static final Set<String> YES =
            Set.of("1", "1.0", "YES", "Y", "TRUE", "T", "X", "JA", "OOS", "OUT OF STOCK");
    private static final Set<String> NO = Set.of("0", "0.0", "NO", "N", "FALSE", "F", "NEIN", "IN STOCK", "-");
    private static final Pattern NOT_A_SALE = Pattern.compile(
            "(?i)return|refund|credit|cancel|void|transfer|write.?off|scrap|adjust|purchase|receipt|vendor|supplier");
    private static final int MOST_TYPES = 1000;

    private final Table table;
    private final LongColumns columns;
    private final Map<String, Integer> spellingIds = new HashMap<>();
    private final Map<Integer, Set<String>> kinds = new LinkedHashMap<>();
    private final Set<RegisteredItem> mixedUnits = new HashSet<>();
    private String lastTime = "";
    private int lastSpelling = -1;

    LongLayout(Table table, ReadSettings options) {
        this.table = table;
        columns = new LongColumns(table, options);
    }

    @Override
    public boolean isGrid() {
        return false;
    }

    @Override
    public Timeline read(SalesCollector collector) {
        for (Row row = collector.next(); row != null; row = collector.next()) {
            read(row, collector);
        }
        if (!mixedUnits.isEmpty()) {
            collector.notes.add("Found several units of measure within " + Words.count(mixedUnits.size(), "item")
                    + "; their quantities were added as they stand.");
        }
        kinds.forEach((column, seen) -> {
            seen.removeIf(kind -> !NOT_A_SALE.matcher(kind).find());
            if (!seen.isEmpty()) {
                collector.notes.add("Counted as sales lines whose "
                        + table.header().name(column) + " is " + Words.list(seen) + ". --where leaves lines out.");
            }
        });
        if (table.sample().stream().anyMatch(row -> NumberText.hasCurrency(row.text(columns.quantity)))) {
            collector.notes.add(
                    "The column " + Words.quote(table.header().name(columns.quantity))
                            + " has currency signs, yet was read as units. If it is money, name the units with --quantity-column.");
        }
        boolean tallies = CellText.key(table.header().name(columns.time.main())).equals("period");
        return collector.timeline(
                tallies ? TimeRules.Layout.PERIOD_TOTALS : TimeRules.Layout.SALES, columns.time.counted());
    }

    private void read(Row row, SalesCollector collector) {
        String overflow = table.overflow(row);
        boolean nameless = columns.item >= 0 && row.isBlank(columns.item);
        int spelling = spelling(row, collector);
        boolean undated = spelling < 0 && !CellText.hasDigit(row.raw(columns.time.main()));
        if ((undated || (nameless && row.isBlank(columns.description)))
                && (table.isUnitsRow(row, columns.item) || row.texts().stream().anyMatch(LongLayout::labelsTotal))) {
            collector.skip(row);
            return;
        }
        if (nameless) {
            collector.recordUnusableLine(
                    row.line(),
                    columns.item,
                    "is empty. Add the code, or leave such lines out with --where '"
                            + table.header().name(columns.item) + "!='.");
            return;
        }
        int item = collector.register.find(row, columns.item, columns.location);
        if (item == ItemRegister.EXCLUDED) {
            return;
        }
        if (overflow != null) {
            collector.quantities.recordError(item, row.line(), -1, overflow);
        } else if (spelling < 0) {
            collector.quantities.recordError(
                    item,
                    row.line(),
                    columns.time.main(),
                    row.isBlank(columns.time.main())
                            ? "is empty. Add the date, or remove the line."
                            : Timeline.unreadable(columns.time.text(row)));
        } else if (columns.quantity >= row.size() && !table.isSheet()) {
            collector.quantities.recordError(
                    item,
                    row.line(),
                    columns.quantity,
                    "is not there, as the line ends early. Complete or remove the line.");
        } else {
            collector.spellings.get(spelling).use();
            enter(item, spelling, row, collector.quantities);
            note(item, row, collector.register);
        }
    }

    /** A line without a date or any name is no sale, so a looser match is safe: "Nuts Total", "Total for May". */
    private static boolean labelsTotal(String cell) {
        String[] words = cell.split(" ", -1);
        return CellText.isTotal(cell) || CellText.isTotal(words[0]) || CellText.isTotal(words[words.length - 1]);
    }

    private int spelling(Row row, SalesCollector collector) {
        // Lines of one date mostly stand together.
        if (columns.time.year() < 0 && row.holds(columns.time.main(), lastTime)) {
            return lastSpelling;
        }
        String text = columns.time.text(row);
        Integer id = spellingIds.get(text);
        if (id == null) {
            if (DateText.parseAny(text) == null) {
                return -1;
            }
            id = collector.internTime(text, row.line());
            spellingIds.put(text, id);
        }
        lastTime = row.raw(columns.time.main());
        lastSpelling = id;
        return id;
    }

    private void enter(int item, int spelling, Row row, QuantityParser quantities) {
        if (!row.isBlank(columns.outOfStock)) {
            String flag = CellText.fold(row.text(columns.outOfStock));
            if (YES.contains(flag)) {
                quantities.addOutOfStock(item, spelling, row.line());
                if (row.isBlank(columns.quantity)) {
                    return;
                }
            } else if (!NO.contains(flag)) {
                quantities.recordError(
                        item,
                        row.line(),
                        columns.outOfStock,
                        Words.quote(row.text(columns.outOfStock)) + " is neither yes nor no. Write yes, no, 1 or 0.");
            }
        }
        if (columns.quantity < 0) {
            quantities.addUnit(item, spelling, row.line());
        } else {
            quantities.add(item, spelling, row, columns.quantity);
        }
    }

    private void note(int item, Row row, ItemRegister register) {
        if (columns.description >= 0 && isSale(row)) {
            register.item(item).describe(row, columns.description);
        }
        if (!row.isBlank(columns.unit) && !row.holds(columns.unit, register.item(item).unit)) {
            noteUnit(register.item(item), row);
        }
        for (int column : columns.kinds) {
            Set<String> seen = kinds.computeIfAbsent(column, key -> new LinkedHashSet<>());
            if (seen.size() < MOST_TYPES && isSale(row)) {
                seen.add(row.text(column));
            }
        }
    }

    /** Lines that take stock back or write it off often carry a remark in place of the item's name. */
    private boolean isSale(Row row) {
        return row.digits(columns.quantity) >= 0
                || !(row.raw(columns.quantity).contains("-")
                        || row.raw(columns.quantity).contains("("));
    }

    private void noteUnit(RegisteredItem item, Row row) {
        String unit = row.raw(columns.unit);
        if (item.unit.isEmpty()) {
            item.unit = unit;
        } else if (!CellText.key(unit).equals(CellText.key(item.unit))
                && !(NumberText.isMoneyOrPieces(unit) && NumberText.isMoneyOrPieces(item.unit))
                && mixedUnits.add(item)) {
            item.warn("Sold in " + Words.quote(CellText.clean(item.unit)) + " and, on line " + row.line() + ", in "
                    + Words.quote(CellText.clean(unit))
                    + "; the quantities were added as they stand. Convert them to one unit.");
        }
    }

    @Override
    public String describe() {
        return columns.describe();
    }
}
