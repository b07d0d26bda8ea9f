package dev.restock.spark.internal.table;

import dev.restock.io.read.internal.format.TableHead;
import dev.restock.io.read.internal.source.Input;
import org.apache.spark.api.java.JavaRDD;

/** A table in pieces, one after another, which executors can read side by side. */
public interface TableSource {
    /** Returns the start of the table, which the driver reads. */
    Input start();

    /** Returns one piece for each partition. Each numbers its lines as if it stood right below the header. */
    JavaRDD<Input> pieces(TableHead head);
}
