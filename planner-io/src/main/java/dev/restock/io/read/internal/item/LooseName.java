package dev.restock.io.read.internal.item;

import java.io.Serializable;

/**
 * A name of a code that only the history has, or only the item table.
 *
 * @param listed whether the code is the table's
 */
public record LooseName(String name, String code, boolean listed) implements Serializable {}
