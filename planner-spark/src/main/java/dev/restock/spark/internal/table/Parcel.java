package dev.restock.spark.internal.table;

import dev.restock.io.read.internal.format.RowBlock;
import java.io.Serializable;

/** Some rows of one table, on their way to one part. */
public record Parcel(TableKind kind, RowBlock rows) implements Serializable {}
