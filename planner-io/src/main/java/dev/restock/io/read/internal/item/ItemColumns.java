package dev.restock.io.read.internal.item;

import dev.restock.api.Field;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.Table;
import dev.restock.planner.fields.Fields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the columns of an item table mean. It does not change once made, so rows can be parsed on any thread. */
final class ItemColumns {
    final String origin;
    final int item;
    final int location;
    final List<FieldColumn> fields;
    final DecimalMark mark;
    final List<String> notes = new ArrayList<>();

    ItemColumns(
            Table table,
            FieldNames names,
            ReadSettings options,
            @Nullable String itemColumn,
            @Nullable String locationColumn) {
        Header header = table.header();
        origin = table.origin();
        item = identity(header, ColumnRole.ITEM, Fields.ITEM, itemColumn);
        location = identity(header, ColumnRole.LOCATION, Fields.LOCATION, locationColumn);
        fields = match(header, names);
        mark = table.decimalMark(options);
        for (FieldColumn column : fields) {
            if (column.field().range() != null) {
                table.observe(column.index(), mark);
            }
        }
        if (mark.isComma()) {
            notes.add("Numbers in " + origin + " were read with a decimal comma.");
        }
        noteUnknown(header, names);
    }

    private static int identity(Header header, ColumnRole role, Field<String> field, @Nullable String given) {
        int own = header.indexOf(field.name());
        return given == null && own >= 0 ? own : header.find(role, given);
    }

    private List<FieldColumn> match(Header header, FieldNames names) {
        Map<Field<?>, FieldColumn> columns = new LinkedHashMap<>();
        List<String> renamed = new ArrayList<>();
        // A field's own name beats a usual one, so those go first.
        for (boolean own : new boolean[] {true, false}) {
            for (int index = 0; index < header.size(); index++) {
                String heading = header.names().get(index);
                Field<?> field = names.meantBy(heading);
                if (field == null
                        || field.equals(Fields.ITEM)
                        || field.equals(Fields.LOCATION)
                        || index == item
                        || index == location
                        || own != (names.named(heading) != null)) {
                    continue;
                }
                FieldColumn rival = columns.putIfAbsent(
                        field,
                        new FieldColumn(index, field, heading.contains("%"), FieldNames.scaleOf(field, heading)));
                if (rival != null && own == (names.named(header.name(rival.index())) != null)) {
                    throw header.refusal("has two columns for " + field.name() + ": "
                            + header.list(List.of(rival.index(), index)) + ". Remove or rename one.");
                }
                if (rival == null && !own) {
                    renamed.add(Words.quote(heading) + " as " + field.name());
                }
            }
        }
        if (!renamed.isEmpty()) {
            notes.add("In " + origin + ", read " + String.join(", ", renamed) + ".");
        }
        return List.copyOf(columns.values());
    }

    private void noteUnknown(Header header, FieldNames names) {
        boolean[] used = new boolean[header.size()];
        fields.forEach(column -> used[column.index()] = true);
        List<String> unknown = new ArrayList<>();
        for (int index = 0; index < header.size(); index++) {
            if (!used[index]
                    && index != item
                    && index != location
                    && !header.names().get(index).isEmpty()) {
                unknown.add(header.name(index));
            }
        }
        if (unknown.isEmpty()) {
            return;
        }
        StringBuilder note = new StringBuilder("Ignored columns of " + origin + ": " + Words.list(unknown) + ".");
        for (String heading : unknown.subList(0, Math.min(unknown.size(), 200))) {
            String nearest = names.nearest(heading);
            if (nearest != null
                    && fields.stream().noneMatch(column -> column.field().name().equals(nearest))) {
                note.append(" Did you mean ")
                        .append(nearest)
                        .append(" for ")
                        .append(Words.quote(heading))
                        .append('?');
            }
        }
        notes.add(note.toString());
    }
}
