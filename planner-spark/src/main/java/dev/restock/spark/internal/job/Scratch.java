package dev.restock.spark.internal.job;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** Keeps the results of costly stages on the executors' disks. Memory is left to the planning. */
public final class Scratch implements AutoCloseable {
    private final List<JavaRDD<?>> kept = new ArrayList<>();

    public <T> JavaRDD<Packed<T>> keep(JavaRDD<Packed<T>> results) {
        kept.add(results);
        return results.persist(StorageLevel.DISK_ONLY());
    }

    @Override
    public void close() {
        kept.stream().filter(results -> !results.context().isStopped()).forEach(results -> results.unpersist(true));
        kept.clear();
    }
}
