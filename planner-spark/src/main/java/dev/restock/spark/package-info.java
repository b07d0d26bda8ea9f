/** Plans a catalogue on Apache Spark, with the results of one machine. {@link dev.restock.spark.SparkCatalogue} is the way in. */
@NullMarked
package dev.restock.spark;

import org.jspecify.annotations.NullMarked;
