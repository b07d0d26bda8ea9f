package dev.restock.io.read.internal.format;

import dev.restock.io.read.internal.source.Input;

/** A table whose rows come from somewhere else than a file. */
public interface ParsedTable extends Input.Parsed {
    Rows rows();
}
