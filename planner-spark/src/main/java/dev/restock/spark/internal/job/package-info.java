/** What every task knows of its job, and how values travel between machines. */
@NullMarked
package dev.restock.spark.internal.job;

import org.jspecify.annotations.NullMarked;
