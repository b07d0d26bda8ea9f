package dev.restock.io.catalogue;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.read.internal.options.Recording;
import dev.restock.io.reading.Answer;
import dev.restock.io.reading.Reading;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks whether the sales and the item table name their items in the same way. */
final class CodeCheck {
    private CodeCheck() {}

    /** The question goes to the table that has a column with the other's codes, and otherwise to the item table. */
    static void ask(SalesHistory history, Recording sales, FieldLookup fields, Recording items) {
        List<String> unlisted = fields.unlisted(history.items()).stream()
                .map(item -> item.key().item())
                .toList();
        List<String> unsold = unlisted.isEmpty()
                ? List.of()
                : fields.withoutHistory(history).stream().map(ItemKey::item).toList();
        int shared = history.items().size() - unlisted.size();
        if (Math.min(unlisted.size(), unsold.size()) <= shared && !FieldLookup.differInLeadingZeros(unlisted, unsold)) {
            return;
        }
        List<Answer> inSales = columnsWith(unsold, sales.reading());
        List<Answer> inItems = columnsWith(unlisted, items.reading());
        boolean ofSales = inItems.isEmpty() && !inSales.isEmpty();
        Answer different = Answer.of("They are different items", "answers.codes", "different");
        if (!unsold.isEmpty()
                && Stream.of(sales, items)
                        .noneMatch(table -> table.findings().answers().include(different))) {
            (ofSales ? sales : items)
                    .findings()
                    .ask(
                            "codes",
                            "The item table lacks " + Words.number(unlisted.size()) + " of the "
                                    + Words.count(history.items().size(), "item") + " in the sales, such as "
                                    + Words.quote(unlisted.get(0)) + ", and has others without sales, such as "
                                    + Words.quote(unsold.get(0)) + ". Do the two files use the same codes?",
                            Stream.concat(Stream.of(different), (ofSales ? inSales : inItems).stream())
                                    .toList());
        }
    }

    private static List<Answer> columnsWith(List<String> codes, Reading reading) {
        Set<String> folded = codes.stream().map(CellText::fold).collect(Collectors.toSet());
        return reading.columns().stream()
                .filter(column -> column.roles().stream().allMatch(role -> role.equals("description")))
                .filter(column -> column.samples().stream().map(CellText::fold).anyMatch(folded::contains))
                .map(column -> Answer.column("item", column.heading()))
                .toList();
    }
}
