package dev.restock.io.read;

import dev.restock.io.read.internal.calendar.Timeline;

/** One way to arrange a history in a table. */
interface Layout {
    /** Returns whether each period has a column or a row of its own. */
    boolean isGrid();

    /** Enters every figure, and returns the periods that their spellings stand for. */
    Timeline read(Intake intake);

    /** Returns a sentence on which columns were used. */
    String describe();
}
