package dev.restock.io.read.internal.layout;

import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.sales.SalesCollector;

/** One way to arrange a history in a table. */
public interface Layout {
    /** Returns whether each period has a column or a row of its own. */
    boolean isGrid();

    /** Enters every figure, and returns the periods that their spellings stand for. */
    Timeline read(SalesCollector collector);

    /** Returns a sentence on which columns were used. */
    String describe();
}
