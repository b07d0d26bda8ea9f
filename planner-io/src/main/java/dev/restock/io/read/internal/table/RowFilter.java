package dev.restock.io.read.internal.table;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Wildcard;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The conditions of {@code --where}. */
public final class RowFilter {
    private static final String FLAG = "--where";

    private final List<Predicate<Row>> conditions = new ArrayList<>();
    private final Table table;
    private final ReadSettings options;
    private long dropped;

    public RowFilter(Table table, ReadSettings options) {
        this.table = table;
        this.options = options;
        for (String condition : options.where()) {
            conditions.add(parse(condition));
        }
    }

    private Predicate<Row> parse(String condition) {
        Matcher parts = Pattern.compile("([^!<>=]+)(!=|<=|>=|==?|<|>)(.*)").matcher(condition);
        if (!parts.matches()) {
            throw new InputException(
                    "",
                    FLAG,
                    Words.quote(condition)
                            + " is not a condition. Write a column, one of = != < <= > >=, and a value, as in \"Type = sale|return\".");
        }
        int column = table.header().require(parts.group(1).strip(), FLAG);
        String operator = parts.group(2);
        if (operator.startsWith("<") || operator.startsWith(">")) {
            return comparison(column, operator, parts.group(3).strip());
        }
        List<String> patterns = new ArrayList<>();
        for (String value : parts.group(3).split("\\|", -1)) {
            patterns.add(CellText.fold(CellText.clean(value.strip())));
        }
        boolean wanted = !operator.equals("!=");
        return row -> {
            String cell = CellText.fold(row.text(column));
            return patterns.stream().anyMatch(pattern -> Wildcard.matches(pattern, cell)) == wanted;
        };
    }

    private Predicate<Row> comparison(int column, String operator, String value) {
        NumberText limit = NumberText.of(value);
        if (limit == null || limit.withPoint() == null) {
            throw new InputException(
                    "",
                    FLAG,
                    Words.quote(value)
                            + " is not a number. Write one with a decimal point; for dates, use --from and --to.");
        }
        double bound = Double.parseDouble(limit.withPoint());
        DecimalMark mark = table.decimalMark(options);
        table.observe(column, mark);
        return row -> {
            NumberText number = row.number(column);
            if (number == null) {
                // A blank fails any comparison; other text goes on, to be reported if it matters.
                return !row.isBlank(column);
            }
            try {
                double cell = Double.parseDouble(mark.plain(number, row.text(column)));
                return cell == bound ? operator.endsWith("=") : (cell < bound) == operator.startsWith("<");
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        table.place(row.line()), table.header().name(column), String.valueOf(e.getMessage()));
            }
        };
    }

    public boolean keeps(Row row) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).test(row)) {
                dropped++;
                return false;
            }
        }
        return true;
    }

    public void describe(List<String> summary) {
        if (!conditions.isEmpty()) {
            summary.add("Left out " + Words.count(dropped, "line") + " by " + FLAG + ".");
        }
    }
}
