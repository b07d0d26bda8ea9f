package dev.restock.cli.internal.input;

import dev.restock.io.read.ReadOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read any table. Each option settles something that is otherwise inferred. */
public final class TableOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--separator", paramLabel = "CHAR", description = "What is between cells: a character, or tab.")
    private @Nullable String separator;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimalMark;

    @Option(
            names = "--item-column",
            paramLabel = "NAME",
            description = "The column of item codes; none makes a history one item.")
    private @Nullable String itemColumn;

    @Option(
            names = "--location-column",
            paramLabel = "NAME",
            description = "The column of locations; none sums a history over them.")
    private @Nullable String locationColumn;

    @Option(names = "--case-sensitive-items", description = "Keep apart codes that differ only in case.")
    private boolean caseSensitiveItems;

    @Option(
            names = "--where",
            paramLabel = "TEST",
            description = "Keep only rows that pass, such as \"Type = sale|return\" or \"Price > 0\". Repeatable.")
    private @Nullable List<String> where;

    @Option(
            names = "--exclude-items",
            paramLabel = "CODES",
            split = ",",
            hideParamSyntax = true,
            description = "Leave out these items, such as 'POST,FEE*'. Repeatable.")
    private @Nullable List<String> excludeItems;

    public ReadOptions.Builder builder() {
        return ReadOptions.builder()
                .sheet(sheet)
                .encoding(encoding)
                .separator(separator)
                .decimalMark(decimalMark)
                .itemColumn(itemColumn)
                .locationColumn(locationColumn)
                .caseSensitiveItems(caseSensitiveItems)
                .where(where)
                .excludeItems(excludeItems);
    }
}
