package dev.restock.io.write.internal.erp;

import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.TextTable;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of an ERP's export, under each name that the ERP's versions and kinds of export give it. */
record ExportColumn(List<String> names) {
    /** ERPNext puts the name of a child table after a label, or before a field. */
    private static final Pattern CHILD_TABLE = Pattern.compile(
            "^reorder_levels\\.(?!name$)|(?<!^ID) \\(Reorder level based on Warehouse\\)$", Pattern.CASE_INSENSITIVE);

    static ExportColumn named(String... names) {
        return new ExportColumn(List.of(names));
    }

    static TextTable read(Source source, ExportColumn... wanted) {
        return TextTable.read(
                source,
                ReadOptions.DEFAULT,
                heading -> Stream.of(wanted)
                        .anyMatch(column -> column.names.stream().anyMatch(name -> matches(heading, name))));
    }

    private static boolean matches(String heading, String name) {
        return CellText.key(CHILD_TABLE.matcher(heading).replaceAll("")).equals(CellText.key(name));
    }

    /** Returns the column with the earliest of the names, or -1. */
    int find(TextTable export) {
        for (String name : names) {
            for (int column = 0; column < export.headings().size(); column++) {
                if (matches(export.headings().get(column), name)) {
                    return column;
                }
            }
        }
        return -1;
    }

    int require(TextTable export, String remedy) {
        int column = find(export);
        if (column < 0) {
            throw export.refusal("has no column " + Words.quote(names.get(0)) + ". " + remedy);
        }
        return column;
    }
}
