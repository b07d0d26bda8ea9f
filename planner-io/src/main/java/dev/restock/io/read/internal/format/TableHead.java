package dev.restock.io.read.internal.format;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table that is read in parts. Each part takes its header and its sample from here, so that all
 * choose the same columns and conventions.
 *
 * @param separator as {@link Rows#separator}
 * @param assumption as {@link Rows#assumption}
 * @param top titles, header and sample
 * @param repeatsHeader whether the header comes again further down
 */
public record TableHead(String origin, char separator, String assumption, RowBlock top, boolean repeatsHeader)
        implements Serializable {
    public TableHead withRepeatedHeader(boolean repeats) {
        return new TableHead(origin, separator, assumption, top, repeats);
    }

    /** Returns the part of the table that these blocks hold, in the order of their lines. */
    public ParsedTable part(List<RowBlock> blocks) {
        return () -> new RowsOfPart(this, new MergedBlocks(blocks)::next);
    }

    /** Returns the part of the table that {@code next} gives, once, until it gives null. */
    public ParsedTable part(Supplier<@Nullable Row> next) {
        return () -> new RowsOfPart(this, next);
    }

    /** Returns a table that is whole, and has these rows and no others. */
    public ParsedTable alone() {
        return () -> new RowsOfPart(this, new MergedBlocks(List.of(top))::next) {
            @Override
            public @Nullable TableHead head() {
                return null;
            }
        };
    }

    private static class RowsOfPart implements Rows {
        private final TableHead head;
        private final Supplier<@Nullable Row> next;

        RowsOfPart(TableHead head, Supplier<@Nullable Row> next) {
            this.head = head;
            this.next = next;
        }

        @Override
        public @Nullable Row next() {
            return next.get();
        }

        @Override
        public String origin() {
            return head.origin;
        }

        @Override
        public char separator() {
            return head.separator;
        }

        @Override
        public String assumption() {
            return head.assumption;
        }

        @Override
        public @Nullable TableHead head() {
            return head;
        }

        @Override
        public void close() {}
    }
}
