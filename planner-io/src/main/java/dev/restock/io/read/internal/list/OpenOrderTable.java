package dev.restock.io.read.internal.list;

import static dev.restock.io.read.internal.column.Role.Content.DAY;
import static dev.restock.io.read.internal.column.Role.Content.TEXT;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.column.Role;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.request.Offer;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an export of purchase order lines, and keeps what is still to come, in the units that stock is counted in. */
public final class OpenOrderTable {
    private static final Role ITEM = Role.optional("item", TEXT);

    /** Beside this column, SAP's "Item" is the line's number. */
    private static final Role MATERIAL = Role.optional("material", TEXT);

    private static final Role DUE_DATE = Role.required("due_date", DAY);
    private static final Role LOCATION = Role.optional("location", TEXT);
    private static final Role SUPPLIER = Role.optional("supplier", TEXT);
    private static final Role ORDER = Role.optional("order", TEXT);
    private static final Role ORDER_DATE = Role.optional("order_date", DAY);
    private static final Role ORIGIN = Role.optional("origin", TEXT);
    private static final Role REASON = Role.headed(TEXT, "reason");

    /** In Restock's own orders, the reason of a line that is only expected speaks of the stock in these words. */
    private static final String EXPECTED = " by then";

    public static final ListKind KIND = new ListKind(
            Stream.of(
                            List.of(MATERIAL, ITEM, DUE_DATE, LOCATION, SUPPLIER, ORDER, ORDER_DATE, ORIGIN, REASON),
                            OrderQuantity.COLUMNS,
                            OrderStatus.COLUMNS)
                    .flatMap(List::stream)
                    .toList(),
            List.of(ITEM, MATERIAL));

    /** The planner refuses a longer one. */
    private static final double LONGEST_LEAD_TIME_DAYS = 36_500;

    private static final double LARGEST_QUANTITY = 1e15;

    /** A line whose due date may be blank. */
    private record OpenOrderRow(
            ItemKey key,
            double quantity,
            @Nullable LocalDate dueDate,
            String supplier,
            String order,
            @Nullable LocalDate orderDate,
            boolean draft,
            String origin) {
        List<Object> ofOrder() {
            return List.of(key, order, draft);
        }
    }

    private final ListTable table;
    private final Role code;
    private final OrderQuantity quantities;
    private final OrderStatus statuses;
    private final List<OpenOrderRow> lines = new ArrayList<>();
    private final Map<ItemKey, String> warnings = new LinkedHashMap<>();
    private final Set<String> countedStatuses = new LinkedHashSet<>();
    private final boolean countsDrafts;
    /** In Restock's own orders, the day on which they were made; else null. */
    private final @Nullable LocalDate decidedOn;
    /** What negative lines take back from each item's lines on each order. */
    private final Map<List<Object>, Double> corrections = new HashMap<>();

    private final LineCount netted = new LineCount();
    private final LineCount direct = new LineCount();
    private final LineCount planned = new LineCount();
    private final LineCount drafts = new LineCount();
    private final LineCount closed = new LineCount();
    private final LineCount nameless = new LineCount();
    private final LineCount converted = new LineCount();

    private OpenOrderTable(ListTable table, boolean countsDrafts) {
        this.table = table;
        this.countsDrafts = countsDrafts;
        decidedOn = !table.has(OrderQuantity.ORDER_NOW)
                ? null
                : table.sample().stream()
                        .map(row -> row.dayIfAny(ORDER_DATE))
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null);
        if (table.has(MATERIAL) && table.has(ITEM)) {
            table.source.requireWhole("either of two columns may hold the codes", "Remove one");
        }
        boolean numbered = table.rows().stream().allMatch(row -> row.text(ITEM).matches("\\d{0,5}"));
        code = table.has(MATERIAL) && numbered ? MATERIAL : ITEM;
        table.require(code);
        quantities = new OrderQuantity(table);
        statuses = new OrderStatus(table, quantities.hasReceipts());
        boolean nested = table.nestsLines(code, OrderQuantity.QUANTITY);
        ListRow head = null;
        for (ListRow row : table.rows()) {
            if (head == null
                    || !nested
                    || !(row.text(ORDER) + row.text(SUPPLIER) + row.text(OrderStatus.STATUS)).isEmpty()) {
                head = row;
            }
            add(row, head);
        }
    }

    /** Reads the lines, and adds what was assumed and left out to {@code summary}. */
    public static OpenOrderTable read(Input input, ReadSettings options, boolean countsDrafts, List<String> summary) {
        OpenOrderTable orders = new OpenOrderTable(ListTable.read(input, options, KIND.roles()), countsDrafts);
        orders.describe(summary);
        return orders;
    }

    private void add(ListRow row, ListRow head) {
        ItemKey key = new ItemKey(row.code(code), (row.text(LOCATION).isEmpty() ? head : row).text(LOCATION));
        OrderStatus.State state = statuses.of(row, head);
        boolean draft = state == OrderStatus.State.DRAFT;
        if (key.item().isEmpty()) {
            nameless.add(row.line());
        } else if (state == OrderStatus.State.CLOSED
                || (quantities.stillToCome(row) <= 0 && !quantities.isCorrection(row))) {
            closed.add(row.line());
        } else if (state == OrderStatus.State.DIRECT) {
            direct.add(row.line());
        } else if (isOnlyPlanned(row)) {
            planned.add(row.line());
        } else if (draft && !countsDrafts) {
            drafts.add(row.line());
            warnings.put(key, ("Draft order " + head.text(ORDER)).strip() + " is not counted. Confirm or delete it.");
        } else if (quantities.isCorrection(row)) {
            netted.add(row.line());
            corrections.merge(List.of(key, head.text(ORDER), draft), -unitsToCome(row, key), Double::sum);
        } else {
            LocalDate due = (row.text(DUE_DATE).isEmpty() ? head : row).day(DUE_DATE);
            if (due == null) {
                warnings.put(key, "An open order has no due date, and was taken to arrive after the lead time.");
            }
            lines.add(new OpenOrderRow(
                    key,
                    unitsToCome(row, key),
                    due,
                    head.text(SUPPLIER),
                    head.text(ORDER),
                    (row.text(ORDER_DATE).isEmpty() ? head : row).dayIfAny(ORDER_DATE),
                    draft,
                    head.text(ORIGIN)));
            countedStatuses.add(head.text(OrderStatus.STATUS));
        }
    }

    /** Restock's own file may also list the orders that it expected on later days. */
    private boolean isOnlyPlanned(ListRow row) {
        LocalDate day = row.dayIfAny(ORDER_DATE);
        return decidedOn != null
                && (row.text(REASON).contains(EXPECTED)
                        || (day != null
                                && day.isAfter(decidedOn)
                                && table.findings()
                                        .choose(
                                                "later:" + table.heading(ORDER_DATE),
                                                "Some of these orders are dated later than the first. Were they placed too?",
                                                "no",
                                                "They were only planned",
                                                "yes",
                                                "They were placed")
                                        .equals("no")));
    }

    /** Returns the lines less their corrections, which come off the latest deliveries. */
    private List<OpenOrder> netLines(PlanRequest request, CatalogueCodes codes, @Nullable LocalDate today) {
        Map<List<Object>, Double> left = new HashMap<>(corrections);
        IdentityHashMap<OpenOrderRow, Double> taken = new IdentityHashMap<>();
        lines.stream()
                .filter(line -> left.containsKey(line.ofOrder()))
                .sorted(Comparator.comparing(
                        line -> Objects.requireNonNullElse(line.dueDate, LocalDate.MAX),
                        Comparator.<LocalDate>reverseOrder()))
                .forEachOrdered(line -> {
                    double units = Math.min(line.quantity, left.getOrDefault(line.ofOrder(), 0.0));
                    taken.put(line, units);
                    left.merge(line.ofOrder(), -units, Double::sum);
                });
        List<OpenOrder> orders = new ArrayList<>();
        for (OpenOrderRow line : lines) {
            ItemKey key = codes.spell(line.key);
            LocalDate due = line.dueDate == null ? afterLeadTime(key, request, today) : line.dueDate;
            double units = line.quantity - taken.getOrDefault(line, 0.0);
            if (units > 0) {
                orders.add(new OpenOrder(
                        key, units, due, line.supplier, line.order, line.orderDate, line.draft, line.origin));
            }
        }
        return orders;
    }

    private double unitsToCome(ListRow row, ItemKey key) {
        Double factor = quantities.stockUnits(row);
        if (factor == null) {
            warnings.put(
                    key,
                    "An open order is in " + Words.quote(row.text(OrderQuantity.UNIT))
                            + ", and each was counted as one unit.");
        } else if (factor != 1) {
            converted.add(row.line());
        }
        double units = quantities.stillToCome(row) * (factor == null ? 1 : factor);
        if (!(Math.abs(units) <= LARGEST_QUANTITY)) {
            throw row.refusal(OrderQuantity.QUANTITY, "is above 1e15. Check the units.");
        }
        return units;
    }

    private void describe(List<String> summary) {
        countedStatuses.remove("");
        table.describe(
                summary,
                lines.size(),
                "open order line",
                ": item from "
                        + table.quote(code) + ", quantity from " + quantities.describe() + ", due date from "
                        + table.quote(DUE_DATE)
                        + (countedStatuses.isEmpty() ? "" : ", with the status " + Words.list(countedStatuses)));
        String of = "of " + table.origin();
        converted.describe(summary, "Converted", " " + of + " from the unit of purchase to that of stock.");
        netted.describe(
                summary,
                "Netted",
                " " + of + " with a negative quantity against the item's other lines on that order.");
        table.leaveOut(drafts, summary, "on drafts, which no supplier will deliver yet");
        table.leaveOut(closed, summary, "with nothing more to come: received, returned, closed or cancelled");
        table.leaveOut(direct, summary, "with goods that go straight to a customer");
        table.leaveOut(planned, summary, "with orders that were only planned");
        table.leaveOut(nameless, summary, "without an item code");
    }

    /** Gives {@code joined} the lines, and the doubts about them beside those that {@code request} has. */
    public void addTo(
            PlanRequest.Builder joined, PlanRequest request, CatalogueCodes codes, @Nullable LocalDate today) {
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
        joined.openOrders(netLines(request, codes, today)).warnings(all);
    }

    /** An order that is already placed should come no later than one placed today. */
    private LocalDate afterLeadTime(ItemKey key, PlanRequest request, @Nullable LocalDate today) {
        if (today == null) {
            throw new InputException(
                    table.origin(),
                    table.heading(DUE_DATE),
                    "is blank for " + Words.quote(key.item()) + ". Give the day on which it is expected.");
        }
        try {
            Values fields = request.fields().apply(key);
            if (!fields.getOr(Fields.SUPPLIED_FROM, key.location()).equalsIgnoreCase(key.location())) {
                return today.plusDays((long) Math.min(LONGEST_LEAD_TIME_DAYS, fields.getOr(Fields.TRANSFER_DAYS, 0.0)));
            }
            return today.plusDays((long) Math.min(
                    LONGEST_LEAD_TIME_DAYS,
                    request.offers().stream()
                            .filter(offer -> offer.item().equals(key.item()))
                            .map(Offer::leadTimeDays)
                            .filter(Objects::nonNull)
                            .max(Comparator.naturalOrder())
                            .orElse(fields.getOr(Fields.LEAD_TIME_DAYS, 0.0))));
        } catch (InputException reportedWithItsItem) {
            return today;
        }
    }
}
