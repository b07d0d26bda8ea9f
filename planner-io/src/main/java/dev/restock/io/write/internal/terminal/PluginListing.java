package dev.restock.io.write.internal.terminal;

import static dev.restock.io.write.table.Column.main;

import dev.restock.api.Field;
import dev.restock.api.Plugin;
import dev.restock.api.Plugins;
import dev.restock.io.write.internal.text.TerminalText;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.io.write.table.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One row of {@code restock plugins}.
 *
 * @param kind such as {@code demand_model}
 * @param plugin an installed plugin of that kind
 */
public record PluginListing(String kind, Plugin plugin) {
    /** Returns the plugins by kind and name. */
    public static List<PluginListing> rows(Plugins plugins) {
        List<PluginListing> rows = new ArrayList<>();
        plugins.byKind().forEach((kind, all) -> all.forEach(plugin -> rows.add(new PluginListing(kind, plugin))));
        return rows;
    }

    /** Returns the columns of {@code plugins}. */
    public static List<Column<PluginListing>> columns() {
        return List.of(
                main("name", "Name", ColumnType.TEXT, row -> row.plugin().name()),
                main("kind", "Kind", ColumnType.TEXT, PluginListing::kind),
                main(
                        "fields",
                        "Fields",
                        ColumnType.TEXT,
                        row -> row.plugin().fields().stream().map(Field::name).collect(Collectors.joining(" "))),
                main(
                        "description",
                        "Description",
                        ColumnType.PROSE,
                        row -> row.plugin().description()));
    }

    /** Starts a list for the terminal, which also describes each field. */
    public static RowWriter<PluginListing> sheet(OutputStream stream) {
        Writer out = TerminalTable.writer(stream);
        return new RowWriter<>() {
            private String kind = "";

            @Override
            public void write(PluginListing row) throws IOException {
                if (!kind.equals(row.kind())) {
                    out.write((kind.isEmpty() ? "" : "\n") + row.kind() + "\n");
                    kind = row.kind();
                }
                line("  " + row.plugin().name(), row.plugin().description());
                for (Field<?> field : row.plugin().fields()) {
                    line("    " + field.name(), field.description());
                }
            }

            private void line(String name, String description) throws IOException {
                out.write(TerminalText.printable(TerminalText.pad(name, 26, false) + "  " + description) + "\n");
            }

            @Override
            public void finish(List<String> summary) throws IOException {
                out.flush();
            }
        };
    }
}
