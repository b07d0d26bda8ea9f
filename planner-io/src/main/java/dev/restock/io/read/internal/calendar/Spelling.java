package dev.restock.io.read.internal.calendar;

/** One way in which a file spells a time, and how often it does. */
public final class Spelling {
    final String text;
    final long firstLine;
    long uses;

    /** Notes a spelling that has not been used yet. */
    public Spelling(String text, long firstLine) {
        this.text = text;
        this.firstLine = firstLine;
    }

    /** Counts one more line with this spelling. */
    public void use() {
        uses++;
    }

    /** Returns whether any line with this spelling counts. */
    public boolean isUsed() {
        return uses > 0;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns the line on which it first stands. */
    public long firstLine() {
        return firstLine;
    }
}
