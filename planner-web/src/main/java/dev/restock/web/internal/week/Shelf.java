package dev.restock.web.internal.week;

import dev.restock.planner.fields.Fields;
import dev.restock.web.internal.workspace.Contents;
import dev.restock.web.internal.workspace.Upload;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a workspace's files are in use, and how old they are. */
final class Shelf {
    static final String SALES = "sales";
    static final String ITEMS = "items";
    static final String STOCK = "stock";
    static final String LOCATIONS = "locations";
    static final String OPEN_ORDERS = "open_orders";

    /** Files that come within this time, with no approval between them, are taken to show the same moment. */
    private static final Duration ONE_SITTING = Duration.ofHours(24);

    private final Contents contents;
    private final List<Upload> sales;
    private final Map<String, Upload> latest = new TreeMap<>();

    Shelf(Contents contents) {
        this.contents = contents;
        sales = kept().filter(upload -> upload.kind().equals(SALES)).toList();
        kept().forEach(upload -> {
            latest.put(upload.kind(), upload);
            Upload rows = latest.get(STOCK);
            // Rows of stock would otherwise overrule the figures of a newer item table.
            if (rows != null && upload.kind().equals(ITEMS) && listsStock(upload) && !together(rows, upload)) {
                latest.remove(STOCK);
            }
        });
    }

    private Stream<Upload> kept() {
        return contents.uploads().stream().filter(upload -> upload.state() == Upload.State.KEPT);
    }

    private static boolean listsStock(Upload upload) {
        return upload.kind().equals(STOCK)
                || (upload.kind().equals(ITEMS) && upload.roles().contains(Fields.ON_HAND.name()));
    }

    /** Returns every file of sales, the oldest first. */
    List<Upload> sales() {
        return sales;
    }

    /** Returns the newest file of each kind, by kind. */
    Map<String, Upload> latest() {
        return latest;
    }

    boolean isInUse(Upload upload) {
        return sales.contains(upload) || latest.containsValue(upload);
    }

    @Nullable
    Upload stockList() {
        Upload list = latest.getOrDefault(STOCK, latest.get(ITEMS));
        return list != null && listsStock(list) ? list : null;
    }

    /** Returns the revision of the stock list, or 0 if there is none. */
    long stockRevision() {
        Upload list = stockList();
        return list == null ? 0 : list.revision();
    }

    /** Returns the revision of the stock list before that, or 0. */
    long earlierStockRevision() {
        long now = stockRevision();
        return kept().filter(Shelf::listsStock)
                .mapToLong(Upload::revision)
                .filter(revision -> revision < now)
                .max()
                .orElse(0);
    }

    /** Returns the revision of the newest file that is the stock list, or may become that once it can be read. */
    long possibleStockRevision() {
        return Math.max(
                stockRevision(),
                contents.uploads().stream()
                        .filter(upload -> upload.state() != Upload.State.KEPT
                                && Set.of("", ITEMS, STOCK).contains(upload.kind()))
                        .mapToLong(Upload::revision)
                        .max()
                        .orElse(0));
    }

    /** Returns the file that says what is on order: the open orders, or else the item table. */
    @Nullable
    Upload orderList() {
        return latest.getOrDefault(OPEN_ORDERS, latest.get(ITEMS));
    }

    /**
     * Returns whether a file with the content of this one says nothing new. Last week's stock list must not pass for today's,
     * while the open orders may well be as they were.
     */
    boolean makesCopyNeedless(Upload upload) {
        if (upload.state() != Upload.State.KEPT || listsStock(upload)) {
            return true;
        }
        return isInUse(upload) && !upload.kind().equals(OPEN_ORDERS);
    }

    /** Returns whether one file shows an earlier moment than another. */
    boolean isOlder(Upload one, Upload other) {
        return one.revision() < other.revision() && !together(one, other);
    }

    private boolean together(Upload first, Upload second) {
        if (first.revision() == second.revision()) {
            return true;
        }
        // A second file of any kind starts the next round of exports, however soon it comes.
        boolean oneRound = kept()
                .filter(upload -> upload.revision() >= first.revision() && upload.revision() <= second.revision())
                .collect(Collectors.groupingBy(Upload::kind, Collectors.mapping(Upload::revision, Collectors.toSet())))
                .values()
                .stream()
                .allMatch(revisions -> revisions.size() == 1);
        return oneRound
                && Duration.between(first.time(), second.time()).compareTo(ONE_SITTING) < 0
                && contents.orders().stream()
                        .noneMatch(
                                order -> order.approval() > first.revision() && order.approval() < second.revision());
    }

    /** Returns the first day whose sales a file does not show; null if that is not known. */
    @Nullable
    LocalDate dayOf(Upload upload) {
        return salesEnd(file -> !isOlder(upload, file));
    }

    /** Returns the day after the sales that were known at a revision; null if that is not known. */
    @Nullable
    LocalDate dayAt(long revision) {
        return salesEnd(file -> file.revision() <= revision);
    }

    private @Nullable LocalDate salesEnd(Predicate<Upload> known) {
        return sales.stream()
                .filter(known)
                .map(Upload::salesEnd)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Returns what is wrong with the age of the stock list and the open orders. */
    List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        Upload stock = stockList();
        Upload open = latest.get(OPEN_ORDERS);
        Upload newest = latest.get(SALES);
        if (stock != null && newest != null && isOlder(stock, newest)) {
            LocalDate counted = dayOf(stock);
            LocalDate end = dayAt(Long.MAX_VALUE);
            if (counted == null || end == null || counted.isBefore(end)) {
                doubts.add(
                        Doubt.of(
                                Check.Kind.OLD_FILE,
                                STOCK,
                                "",
                                "The stock list, " + stock.name()
                                        + ", is older than the sales. What was sold since still counts as in stock, so the orders may be too small. Add today's stock list."));
            }
        }
        if (stock != null && open != null && isOlder(open, stock)) {
            doubts.add(
                    Doubt.of(
                            Check.Kind.OLD_FILE,
                            OPEN_ORDERS,
                            "",
                            "The open orders, " + open.name()
                                    + ", are older than the stock list. Goods that have come since may count twice. Add today's open orders."));
        }
        return doubts;
    }
}
