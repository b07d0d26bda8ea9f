package dev.restock.io.read.internal.format;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The rows of several blocks, in the order of their lines. */
final class MergedBlocks {
    private final PriorityQueue<RowBlock.BlockReader> waiting =
            new PriorityQueue<>(Comparator.comparingLong(cursor -> cursor.row().line()));
    private RowBlock.@Nullable BlockReader current;

    MergedBlocks(List<RowBlock> blocks) {
        for (RowBlock block : blocks) {
            RowBlock.BlockReader cursor = block.cursor();
            if (cursor.advance()) {
                waiting.add(cursor);
            }
        }
    }

    /** Returns the next row, which is valid until the next call, or null at the end. */
    @Nullable
    Row next() {
        if (current != null && current.advance()) {
            // Blocks seldom overlap, so most rows need no visit to the queue.
            RowBlock.BlockReader rival = waiting.peek();
            if (rival == null || current.row().line() <= rival.row().line()) {
                return current.row();
            }
            waiting.add(current);
        }
        current = waiting.poll();
        return current == null ? null : current.row();
    }
}
