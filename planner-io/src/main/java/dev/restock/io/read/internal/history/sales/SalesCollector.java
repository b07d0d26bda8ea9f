package dev.restock.io.read.internal.history.sales;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.calendar.Spelling;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.table.RowFilter;
import dev.restock.io.read.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a layout collects while it goes through the rows of one table. */
public final class SalesCollector implements AutoCloseable {
    /** Allows each day of the longest history several spellings. */
    private static final int MOST_SPELLINGS = 10 * Limits.PERIODS;

    public final Table table;
    public final ItemRegister register;
    public final QuantityParser quantities;
    public final LineAccount account;

    /** The ways in which all tables of the history spell times. The index of each is its id. */
    public final List<Spelling> spellings;

    public final List<String> notes = new ArrayList<>();

    /** The id of this table's first spelling. The others follow it. */
    public final int firstSpelling;

    /** The entries of sales on promotion. */
    public final BitSet promoted = new BitSet();

    /** The entries that count elsewhere, since exports overlap. */
    public final BitSet repeated = new BitSet();

    /** Whether other tables are read too, so that lines need identities. */
    public final boolean isOneOfSeveral;

    /** Whether lines carry the numbers of their orders. */
    public boolean hasOrders;

    /** The repeats of each spelling from {@link #firstSpelling} on; none for a grid. */
    public final List<DateRepeats> repeats = new ArrayList<>();

    private final Set<Long> withdrawn = new HashSet<>();
    private long[] identities = {};
    private long lastHash;
    private long lastLine;

    /** The ids that the whole table gives to spellings, if this is a part of it. */
    private final Map<String, Integer> wholeIds = new HashMap<>();

    public SalesCollector(
            Table table, ItemRegister register, List<Spelling> spellings, boolean grid, boolean isOneOfSeveral) {
        this.table = table;
        this.register = register;
        this.spellings = spellings;
        this.isOneOfSeveral = isOneOfSeveral;
        firstSpelling = spellings.size();
        quantities = new QuantityParser(table, register, grid);
        account = new LineAccount(table);
    }

    /** Returns the next row that is no remark and that the filter keeps, or null at the end. */
    public @Nullable Row next(RowFilter filter) {
        for (Row row = table.next(); row != null; row = table.next()) {
            account.countLine();
            if (table.isRemark(row)) {
                account.skipped.add(row.line());
            } else if (filter.keeps(row)) {
                return row;
            }
        }
        return null;
    }

    /** Returns the id of a new spelling of a time. */
    public int internTime(String text, long line) {
        Integer known = wholeIds.get(text);
        if (known != null) {
            return known;
        }
        if (spellings.size() == MOST_SPELLINGS) {
            throw table.fault(
                    line,
                    -1,
                    "has more than the limit of " + Words.count(MOST_SPELLINGS, "different date")
                            + ". Check --date-column.");
        }
        spellings.add(new Spelling(text, firstSpelling, table.origin(), line));
        return spellings.size() - 1;
    }

    /** Counts a line as faulty, and gives its item the error. */
    public void reject(int item, long line, int column, String problem) {
        account.faulty.add(line);
        quantities.recordError(item, line, column, problem);
    }

    /** Gives the next id to a spelling that some part of the table has, before this part is read. */
    public void expectTime(String text, long line) {
        wholeIds.put(text, internTime(text, line));
    }

    /** Notes what tells the next entry from others of its item and date in this table. */
    public void identifyWithinFile(int item, int spelling, long identity, long line) {
        while (repeats.size() <= spelling - firstSpelling) {
            repeats.add(new DateRepeats());
        }
        long hash = DateRepeats.mix(DateRepeats.mix(identity, register.hash(item)), spelling);
        repeats(spelling).add(hash, line, hash == lastHash && (!table.isPart() || line == lastLine + 1));
        lastHash = hash;
        lastLine = line;
    }

    /** Notes what tells the next entry from others of its item and date in any table. */
    public void identifyAcrossFiles(long identity) {
        int entry = quantities.entries();
        identities = entry < identities.length ? identities : Arrays.copyOf(identities, entry + entry / 2 + 16);
        identities[entry] = identity;
    }

    /** Returns an entry's identity across tables, or 0. */
    public long identity(int entry) {
        return entry < identities.length ? identities[entry] : 0;
    }

    /** Notes an order's line that this table calls no sale. An older export may still count it. */
    public void withdraw(long order, String code) {
        withdrawn.add(orderLine(order, code));
    }

    /** Returns whether this table calls an order's line of an item no sale. */
    public boolean withdraws(long order, int item) {
        return !withdrawn.isEmpty()
                && withdrawn.contains(orderLine(order, register.item(item).key.item()));
    }

    private static long orderLine(long identity, String code) {
        return DateRepeats.mix(identity, CellText.fold(code).hashCode());
    }

    DateRepeats repeats(int spelling) {
        return repeats.get(spelling - firstSpelling);
    }

    /** Replays the entries, repeated ones too, with sales positive and each item under its final id. */
    public void replay(SalesBuffer.Visitor visitor) {
        quantities.replay(
                !register.hasMerged()
                        ? visitor
                        : (entry, item, spelling, line, quantity) ->
                                visitor.visit(entry, register.resolve(item), spelling, line, quantity));
    }

    /** Returns the reason why the table gave no sales. */
    public InputException nothingUsable() {
        InputException fault = quantities.firstFault == null ? account.firstUnusable() : quantities.firstFault;
        if (fault != null) {
            return fault;
        }
        if (!account.noSales().isEmpty()) {
            return table.refusal("has no line that is a sale. " + String.join(" ", account.noSales()));
        }
        return table.refusal(
                table.options().where().isEmpty()
                                && table.options().codes().excluded().isEmpty()
                        ? "holds no sales. Export it again."
                        : "has no line left after --where and --exclude-items. Check them.");
    }

    public void describe(List<String> summary) {
        account.describe(summary);
        summary.addAll(notes);
    }

    @Override
    public void close() {
        quantities.close();
    }
}
