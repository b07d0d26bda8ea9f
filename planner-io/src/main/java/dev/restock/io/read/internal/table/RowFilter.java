package dev.restock.io.read.internal.table;

import dev.restock.io.read.internal.Findings;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The conditions of {@code --where} and of the profile. */
public final class RowFilter {
    private static final String FLAG = "--where";

    private final List<Predicate<Row>> conditions = new ArrayList<>();
    private final LineCount dropped = new LineCount();
    private final Findings findings;
    private final String reason;

    public RowFilter(Table table) {
        this(table, Map.of());
    }

    /** Creates a filter in which a name that no column has may be a role, as "quantity" is for a column "Qty". */
    public RowFilter(Table table, Map<String, Integer> roles) {
        Header header = table.header();
        conditions.addAll(table.conditionsOfProfile());
        for (String text : table.options().where()) {
            Condition condition = Condition.parse(text, "", FLAG);
            int byRole = header.indexOf(condition.column()) < 0
                    ? roles.getOrDefault(CellText.key(condition.column()), -1)
                    : -1;
            conditions.add(condition.on(table, byRole < 0 ? header.require(condition.column(), FLAG) : byRole));
        }
        findings = table.findings();
        reason = "by " + (table.options().where().isEmpty() ? "the profile" : FLAG);
    }

    public boolean keeps(Row row) {
        boolean kept = passes(row);
        if (!kept) {
            dropped.add(row.line());
        }
        return kept;
    }

    /** Tests a row without counting it. */
    private boolean passes(Row row) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).test(row)) {
                return false;
            }
        }
        return true;
    }

    public void describe(List<String> summary) {
        if (!conditions.isEmpty()) {
            summary.add("Left out " + Words.count(dropped.count(), "line") + " " + reason + ".");
            dropped.noteIn(findings, reason);
        }
    }
}
