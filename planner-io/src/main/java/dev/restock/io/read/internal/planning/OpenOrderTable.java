package dev.restock.io.read.internal.planning;

import static dev.restock.io.read.internal.list.ListColumn.Content.DAY;
import static dev.restock.io.read.internal.list.ListColumn.Content.NUMBER;
import static dev.restock.io.read.internal.list.ListColumn.Content.TEXT;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.list.ListColumn;
import dev.restock.io.read.internal.list.ListRow;
import dev.restock.io.read.internal.list.ListTable;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an export of purchase order lines, and keeps what is still to come, in the units that stock is counted in. */
public final class OpenOrderTable {
    private static final ListColumn ITEM = ListColumn.required("item", TEXT);
    private static final ListColumn OUTSTANDING = ListColumn.optional("outstanding", NUMBER);
    private static final ListColumn RECEIVED = ListColumn.optional("received", NUMBER);
    private static final ListColumn STOCK_QUANTITY = ListColumn.optional("stock_quantity", NUMBER);
    private static final ListColumn CONVERSION = ListColumn.optional("conversion_factor", NUMBER);
    private static final ListColumn QUANTITY = ListColumn.optional("quantity", NUMBER);
    private static final ListColumn DUE_DATE = ListColumn.required("due_date", DAY);
    private static final ListColumn LOCATION = ListColumn.optional("location", TEXT);
    private static final ListColumn SUPPLIER = ListColumn.optional("supplier", TEXT);
    private static final ListColumn ORDER = ListColumn.optional("order", TEXT);
    private static final ListColumn STATUS = ListColumn.optional("order_status", TEXT);
    private static final ListColumn UNIT = ListColumn.optional("unit", TEXT);
    private static final List<ListColumn> COLUMNS = List.of(
            ITEM,
            OUTSTANDING,
            RECEIVED,
            STOCK_QUANTITY,
            CONVERSION,
            QUANTITY,
            DUE_DATE,
            LOCATION,
            SUPPLIER,
            ORDER,
            STATUS,
            UNIT);

    /** A unit that says how many pieces it holds, such as "Pack of 6" or "Box (12)". */
    private static final Pattern COUNTED_CASE = Pattern.compile("(\\p{L}+)(?: of |\\W{1,2}| x ?)(\\d{1,6})\\)?");

    private static final int DOZEN = 12;

    /** The planner refuses a longer one. */
    private static final double LONGEST_LEAD_TIME_DAYS = 36_500;

    /** A line whose due date may be blank. */
    private record Line(
            ItemKey key, double quantity, @Nullable LocalDate dueDate, String supplier, String order) {}

    private final ListTable table;
    private final List<Line> lines = new ArrayList<>();
    private final Map<ItemKey, String> warnings = new LinkedHashMap<>();
    private final LineCount drafts = new LineCount();
    private final LineCount closed = new LineCount();
    private final LineCount nameless = new LineCount();
    private final LineCount converted = new LineCount();

    /** Beside Odoo's state "purchase", "sent" is a request for a price. Elsewhere it is an order. */
    private final boolean sentIsDraft;

    private OpenOrderTable(ListTable table) {
        this.table = table;
        sentIsDraft = table.rows().stream().anyMatch(row -> row.text(STATUS).equals("purchase"));
        // Where lines are nested in their order, as in "Order Lines/Product", only the first has the order's cells.
        boolean nested =
                table.heading(ITEM).contains("/") && !table.heading(ORDER).contains("/");
        ListRow head = null;
        for (ListRow row : table.rows()) {
            if (head == null || !nested || !(row.text(ORDER) + row.text(SUPPLIER) + row.text(STATUS)).isEmpty()) {
                head = row;
            }
            add(row, head);
        }
    }

    /** Reads the lines, and adds what was assumed and left out to {@code summary}. */
    public static OpenOrderTable read(Input input, ReadSettings options, List<String> summary) {
        ListTable table = ListTable.read(input, options, COLUMNS);
        if (!table.has(QUANTITY) && !table.has(OUTSTANDING) && !table.has(STOCK_QUANTITY)) {
            table.require(QUANTITY);
        }
        OpenOrderTable orders = new OpenOrderTable(table);
        orders.describe(summary);
        return orders;
    }

    /** Gives {@code joined} the lines, and the doubts about them beside those that {@code request} has. */
    public void addTo(PlanRequest.Builder joined, PlanRequest request, CatalogueCodes codes) {
        List<OpenOrder> orders = new ArrayList<>();
        for (Line line : lines) {
            ItemKey key = codes.spell(line.key);
            LocalDate due = line.dueDate == null ? afterLeadTime(key, request) : line.dueDate;
            orders.add(new OpenOrder(key, line.quantity, due, line.supplier, line.order));
        }
        Map<ItemKey, String> spelled = new HashMap<>();
        warnings.forEach((key, warning) -> spelled.put(codes.spell(key), warning));
        Map<ItemKey, String> all = new HashMap<>(request.warnings());
        Map<String, String> byCode = new HashMap<>();
        warnings.forEach((key, warning) -> byCode.put(codes.code(key.item()), warning));
        for (ItemHistory item : request.history().items()) {
            ItemKey key = item.key();
            String warning = key.location().isEmpty()
                    ? byCode.get(key.item())
                    : spelled.getOrDefault(key, spelled.get(ItemKey.of(key.item())));
            if (warning != null) {
                all.merge(key, warning, (first, second) -> first + " " + second);
            }
        }
        joined.openOrders(orders).warnings(all);
    }

    /** An order that is already placed should come no later than one placed today. */
    private LocalDate afterLeadTime(ItemKey key, PlanRequest request) {
        SalesCalendar calendar = request.history().calendar();
        LocalDate today = request.today() != null || calendar == null ? request.today() : calendar.end();
        if (today == null) {
            throw new InputException(
                    table.origin(),
                    table.heading(DUE_DATE),
                    "is blank for " + Words.quote(key.item()) + ". Give the day on which it is expected.");
        }
        try {
            return today.plusDays((long)
                    Math.min(LONGEST_LEAD_TIME_DAYS, request.fields().apply(key).getOr(Fields.LEAD_TIME_DAYS, 0.0)));
        } catch (InputException reportedWithItsItem) {
            return today;
        }
    }

    private void add(ListRow row, ListRow head) {
        ItemKey key = new ItemKey(row.code(ITEM), (row.text(LOCATION).isEmpty() ? head : row).text(LOCATION));
        String status = head.text(STATUS);
        if (key.item().isEmpty()) {
            nameless.add(row.line());
        } else if (isClosed(status) || stillToCome(row) <= 0) {
            closed.add(row.line());
        } else if (Lexicon.of("order.draft").has(status) || (sentIsDraft && status.equals("sent"))) {
            drafts.add(row.line());
            warnings.put(key, ("Draft order " + head.text(ORDER)).strip() + " is not counted. Confirm or delete it.");
        } else {
            double units = stillToCome(row) * unitsPerOrderedUnit(row, key);
            if (units > 1e15) {
                throw row.refusal(QUANTITY, "is above 1e15. Check the units.");
            }
            LocalDate due = (row.text(DUE_DATE).isEmpty() ? head : row).day(DUE_DATE);
            if (due == null) {
                warnings.put(key, "An open order has no due date, and was taken to arrive after the lead time.");
            }
            lines.add(new Line(key, units, due, head.text(SUPPLIER), head.text(ORDER)));
        }
    }

    /** A status such as "done" may only mean that the order is locked, so figures of what was received overrule it. */
    private boolean isClosed(String status) {
        return Lexicon.of("order.closed").has(status)
                || Lexicon.of("undone").has(status)
                || (Lexicon.of("void").has(status) && !Lexicon.of("order.draft").has(status))
                || (Lexicon.of("done").has(status)
                        && !Lexicon.of("order.under_way").has(status)
                        && !table.has(RECEIVED)
                        && !table.has(OUTSTANDING));
    }

    private double stillToCome(ListRow row) {
        Double outstanding = row.number(OUTSTANDING);
        if (outstanding != null) {
            return outstanding;
        }
        Double ordered = row.number(table.has(QUANTITY) ? QUANTITY : STOCK_QUANTITY);
        if (ordered == null) {
            throw row.refusal(QUANTITY, "is blank. Give the quantity that was ordered, or delete the line.");
        }
        return ordered - Objects.requireNonNullElse(row.number(RECEIVED), 0.0);
    }

    private double unitsPerOrderedUnit(ListRow row, ItemKey key) {
        Double inStockUnits = row.number(STOCK_QUANTITY);
        Double ordered = row.number(QUANTITY);
        Double factor = row.number(CONVERSION);
        double units;
        if (inStockUnits != null && inStockUnits > 0 && (ordered == null || ordered > 0)) {
            units = ordered == null ? 1 : inStockUnits / ordered;
        } else {
            units = factor != null && factor > 0 ? factor : unitsIn(row.text(UNIT), key);
        }
        if (units != 1) {
            converted.add(row.line());
        }
        return units;
    }

    private double unitsIn(String unit, ItemKey key) {
        Matcher counted = COUNTED_CASE.matcher(unit);
        if (counted.matches() && Lexicon.of("unit.case").has(counted.group(1))) {
            return Integer.parseInt(counted.group(2));
        }
        if (Lexicon.of("unit.case").has(unit)) {
            warnings.put(key, "An open order is in " + Words.quote(unit) + ", and each was counted as one unit.");
        }
        return Lexicon.of("unit.dozen").has(unit) ? DOZEN : 1;
    }

    private void describe(List<String> summary) {
        String quantity = table.has(OUTSTANDING)
                ? Words.quote(table.heading(OUTSTANDING))
                : Words.quote(table.heading(table.has(QUANTITY) ? QUANTITY : STOCK_QUANTITY))
                        + (table.has(RECEIVED) ? " less " + Words.quote(table.heading(RECEIVED)) : "");
        summary.add("Read " + Words.count(lines.size(), "open order line") + " from " + table.origin() + ": " + quantity
                + ", due on " + Words.quote(table.heading(DUE_DATE)) + ".");
        summary.addAll(table.summary());
        String of = " of " + table.origin();
        converted.describe(summary, "Converted", "line", of + " from the unit of purchase to that of stock.");
        drafts.describe(summary, "Left out", "line", of + " on drafts, which no supplier will deliver yet.");
        closed.describe(summary, "Left out", "line", of + " with nothing more to come: received, closed or cancelled.");
        nameless.describe(summary, "Left out", "line", of + " without an item code.");
    }
}
