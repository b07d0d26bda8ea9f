package dev.restock.web.internal.week;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import dev.restock.web.internal.workspace.Contents;
import dev.restock.web.internal.workspace.Match;
import dev.restock.web.internal.workspace.OrderBook;
import dev.restock.web.internal.workspace.PlacedOrder;
import dev.restock.web.internal.workspace.Upload;
import dev.restock.web.internal.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open orders in the buyer's files. An approved order that is among them claims its units, so that they count as that
 * order's and not also as the file's. It is found by its number; else a line of the same item is claimed until the buyer has said
 * that it is another order.
 */
final class ListedOrders {
    /** A listed line, and the units of it that nobody has claimed. */
    private static final class Listed {
        final OpenOrder line;

        /** Its order's number, or else what tells it from other lines. */
        final String name;

        double left;

        Listed(OpenOrder line, String name) {
            this.line = line;
            this.name = name;
            left = line.quantity();
        }
    }

    /** Some units of a listed line that are an approved order's. */
    record Claim(OpenOrder line, double quantity, boolean sure) {}

    private record LineKey(String number, ItemKey key) {}

    private final long revision;
    private final List<Listed> all = new ArrayList<>();
    private final Map<String, List<Listed>> byCode;
    private final Map<String, Map<String, Match>> matches = new HashMap<>();
    private final Map<LineKey, List<Claim>> claims = new HashMap<>();
    private final Set<LineKey> revised = new HashSet<>();
    private final Set<String> known = new HashSet<>();
    private final List<Match> found = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    ListedOrders(Contents contents, Shelf shelf, Stock stock, PlanRequest request, LocalDate today) {
        Upload file = shelf.orderList();
        revision = file == null ? 0 : file.revision();
        list(request, today);
        byCode = all.stream()
                .collect(Collectors.groupingBy(listed -> listed.line.key().item()));
        contents.matches()
                .forEach(match -> matches.computeIfAbsent(match.order(), absent -> new HashMap<>())
                        .put(match.listedAs(), match));
        // A file cannot hold an order that was approved after it came.
        List<PlacedOrder> earlier = contents.orders().stream()
                .filter(order -> order.approval() < revision)
                .toList();
        Map<String, Set<String>> numbered = numbersIn(earlier);
        Upload list = shelf.stockList();
        boolean oneMoment = file != null && list != null && !shelf.isOlder(file, list) && !shelf.isOlder(list, file);
        earlier.stream()
                .filter(order -> numbered.containsKey(order.number()))
                .sorted(Comparator.comparing(PlacedOrder::closed))
                .forEach(order -> claimByNumber(
                        order, numbered.getOrDefault(order.number(), Set.of()), oneMoment ? shelf.stockRevision() : 0));
        earlier.stream()
                .filter(order -> !numbered.containsKey(order.number()))
                .forEach(order -> claimByItem(order, stock));
    }

    /** Without a file of open orders, an item's figure for what is on order stands for them. */
    private void list(PlanRequest request, LocalDate today) {
        List<OpenOrder> lines = request.openOrders();
        if (lines != null) {
            lines.forEach(line -> all.add(new Listed(
                    line,
                    line.order().isEmpty()
                            ? line.quantity() + " of " + line.key() + " on " + line.dueDate()
                            : line.order())));
            return;
        }
        for (ItemHistory item : request.history().items()) {
            double quantity = Stock.fieldsOf(request, item.key()).getOr(Fields.ON_ORDER, 0.0);
            if (quantity > 0) {
                all.add(new Listed(
                        new OpenOrder(item.key(), quantity, today, "", ""), item.key() + " in revision " + revision));
            }
        }
    }

    /** Returns, for each approved order that has any, the names of the listed orders that are surely it. */
    private Map<String, Set<String>> numbersIn(List<PlacedOrder> orders) {
        Map<String, Set<String>> naming = new HashMap<>();
        for (Listed listed : all) {
            OrderBook.numbersIn(listed.line.order() + " " + listed.line.origin())
                    .forEach(number -> naming.computeIfAbsent(number, absent -> new HashSet<>())
                            .add(listed.name));
        }
        Set<String> numbers = all.stream().map(listed -> listed.line.order()).collect(Collectors.toSet());
        Map<String, Set<String>> sure = new HashMap<>();
        for (PlacedOrder order : orders) {
            Set<String> names = new HashSet<>(naming.getOrDefault(order.number(), Set.of()));
            names.stream()
                    .filter(name -> matchOf(order, name) == null)
                    .forEach(name -> found.add(new Match(order.number(), name, true, revision)));
            for (Match match : matches.getOrDefault(order.number(), Map.of()).values()) {
                if (match.same() && match.revision() <= revision) {
                    known.add(order.number());
                    if (numbers.contains(match.listedAs())) {
                        names.add(match.listedAs());
                    }
                }
            }
            if (!names.isEmpty()) {
                known.add(order.number());
                sure.put(order.number(), names);
            }
        }
        return sure;
    }

    private @Nullable Match matchOf(PlacedOrder order, String name) {
        return matches.getOrDefault(order.number(), Map.of()).get(name);
    }

    /**
     * Units beyond the approved ones stay the file's, unless the buyer has said that nothing more will come.
     *
     * @param stockRevision that of the stock list if it shows the same moment as the file; else 0
     */
    private void claimByNumber(PlacedOrder order, Set<String> names, long stockRevision) {
        Map<String, Long> places = order.lines().stream()
                .collect(Collectors.groupingBy(line -> line.key().item(), Collectors.counting()));
        boolean stillListed = false;
        boolean stillCounted = false;
        for (PlacedOrder.Line line : order.lines()) {
            List<Listed> own = ofItem(line)
                    .filter(listed -> names.contains(listed.name))
                    .sorted(Comparator.comparing(listed -> !listed.line.key().equals(line.key())))
                    .toList();
            double units = own.stream().mapToDouble(listed -> listed.left).sum();
            double approved = line.ordered().quantity();
            // A system that has changed the figure keeps it up, and so has booked the goods that its stock list holds.
            boolean kept = stockRevision > 0
                    && units > 0
                    && Math.abs(units - approved) > 1e-6 * approved
                    && !order.closed()
                    && places.getOrDefault(line.key().item(), 0L) == 1
                    && line.arrivals().stream().allMatch(arrival -> arrival.listedFrom() <= stockRevision);
            if (kept) {
                revised.add(new LineKey(order.number(), line.key()));
            }
            claim(
                    order,
                    line,
                    own,
                    order.closed()
                            ? Double.POSITIVE_INFINITY
                            : kept ? order.outstanding(line) : Math.max(approved, line.received()),
                    true);
            stillListed |= units > 0;
            stillCounted |= own.stream().anyMatch(listed -> listed.left > 0);
        }
        if (order.isOpen() || !(stillCounted || (stillListed && order.revision() < revision))) {
            return;
        }
        String text = "The open orders still list " + order.number() + ", which you marked as "
                + (order.state() == PlacedOrder.State.CANCELLED ? "cancelled. " : "received. ");
        doubts.add(
                stillCounted
                        ? Doubt.of(
                                        Check.Kind.STILL_LISTED,
                                        order.number(),
                                        "",
                                        text + "They expect more of it, and that counts as coming.")
                                .answer(
                                        "Nothing more will come",
                                        workspace -> workspace.orders().close(order.number()))
                        : Doubt.of(
                                Check.Kind.STILL_LISTED,
                                order.number(),
                                "",
                                text
                                        + "It is not counted as coming. Close it in your own system too, or reopen it here."));
    }

    private Stream<Listed> ofItem(PlacedOrder.Line line) {
        return byCode.getOrDefault(line.key().item(), List.of()).stream();
    }

    private void claimByItem(PlacedOrder order, Stock stock) {
        Map<String, Set<Listed>> unanswered = new TreeMap<>();
        for (PlacedOrder.Line line : order.lines()) {
            // What had come before both lists were made is no longer in the open orders.
            double units = line.ordered().quantity()
                    - line.arrivals().stream()
                            .filter(arrival -> arrival.revision() < revision
                                    && arrival.listedFrom() <= stock.revisionOf(line.key()))
                            .mapToDouble(PlacedOrder.Arrival::quantity)
                            .sum();
            boolean over = !order.isOpen() && order.revision() < revision && (order.closed() || units <= 0);
            List<Listed> candidates = new ArrayList<>();
            for (Listed listed : ofItem(line)
                    .filter(one -> one.left > 0 && Stock.mayBeSame(one.line.key(), line.key()))
                    .toList()) {
                Match match = matchOf(order, listed.name);
                if (match != null && match.same()) {
                    candidates.add(0, listed);
                } else if (match == null && !over && units > 0) {
                    candidates.add(listed);
                    unanswered
                            .computeIfAbsent(listed.line.order(), absent -> new LinkedHashSet<>())
                            .add(listed);
                }
            }
            claim(order, line, candidates, units, false);
        }
        unanswered.forEach((number, lines) -> doubts.add(question(order, number, lines)));
    }

    private Doubt question(PlacedOrder order, String number, Set<Listed> lines) {
        List<String> names =
                lines.stream().map(listed -> listed.name).distinct().toList();
        Function<Boolean, Consumer<Workspace>> answer = same -> workspace ->
                names.forEach(name -> workspace.orders().put(new Match(order.number(), name, same, revision)));
        return Doubt.of(
                        Check.Kind.SAME_ORDER,
                        order.number(),
                        String.join("\n", names),
                        "Your files have "
                                + Text.some(lines.stream()
                                        .map(listed -> Text.units(listed.line.quantity()) + " of " + listed.line.key())
                                        .toList())
                                + " on order" + (number.isEmpty() ? "" : " in " + number) + ". Is that your order "
                                + order.number()
                                + (order.supplier().isEmpty() ? "" : " to " + order.supplier())
                                + "? Until you say, the goods count once.")
                .answer("It is the same order", answer.apply(true))
                .answer("It is another order", answer.apply(false));
    }

    private void claim(PlacedOrder order, PlacedOrder.Line line, List<Listed> candidates, double most, boolean sure) {
        double wanted = most;
        for (Listed listed : candidates) {
            double taken = Math.min(listed.left, wanted);
            if (taken > 0) {
                claims.computeIfAbsent(new LineKey(order.number(), line.key()), absent -> new ArrayList<>())
                        .add(new Claim(listed.line, taken, sure));
                listed.left -= taken;
                wanted -= taken;
            }
        }
    }

    long revision() {
        return revision;
    }

    List<Claim> claimsOf(PlacedOrder order, PlacedOrder.Line line) {
        return claims.getOrDefault(new LineKey(order.number(), line.key()), List.of());
    }

    /** Returns whether the file's figure for a line is to be believed as it stands. */
    boolean hasRevised(PlacedOrder order, PlacedOrder.Line line) {
        return revised.contains(new LineKey(order.number(), line.key()));
    }

    /** Returns whether this file or an earlier one has held an order, so that its absence says something. */
    boolean hasHeld(PlacedOrder order) {
        return known.contains(order.number());
    }

    /** Returns the lines as far as they are no approved order's. */
    List<OpenOrder> others() {
        return all.stream()
                .filter(listed -> listed.left > 0)
                .map(listed -> withQuantity(listed.line, listed.left))
                .toList();
    }

    private static OpenOrder withQuantity(OpenOrder line, double quantity) {
        return new OpenOrder(
                line.key(),
                quantity,
                line.dueDate(),
                line.supplier(),
                line.order(),
                line.orderDate(),
                line.draft(),
                line.origin());
    }

    double othersOf(ItemKey key) {
        return linesOf(key).mapToDouble(listed -> listed.left).sum();
    }

    private Stream<Listed> linesOf(ItemKey key) {
        return byCode.getOrDefault(key.item(), List.of()).stream()
                .filter(listed -> Stock.mayBeSame(listed.line.key(), key));
    }

    /** Returns that the lines which are listed now are not an order which is being approved. */
    List<Match> othersThan(String number, List<OrderLine> lines) {
        return lines.stream()
                .flatMap(line -> linesOf(line.key()))
                .map(listed -> listed.name)
                .distinct()
                .map(name -> new Match(number, name, false, revision))
                .toList();
    }

    /** Returns the matches by number that are not stored yet. */
    List<Match> found() {
        return found;
    }

    List<Doubt> doubts() {
        return doubts;
    }
}
