package dev.restock.spark.internal.job;

import dev.restock.api.InputException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;

/** Brings small results of the executors to the driver. */
public final class Passes {
    private static final int MOST_CAUSES = 20;

    private Passes() {}

    /** Merges a value of each element, in no fixed order. There is at least one. */
    public static <E, T> T reduce(JavaRDD<E> elements, Function<E, T> value, Function2<T, T, T> merge) {
        return elements.map(element -> Packed.of(value.call(element)))
                .treeReduce((one, other) -> Packed.of(merge.call(one.get(), other.get())))
                .get();
    }

    /** Returns a value of each element, in order. */
    public static <E, T> List<T> collect(JavaRDD<E> elements, Function<E, T> value) {
        return elements.map(element -> Packed.of(value.call(element))).collect().stream()
                .map(Packed::get)
                .toList();
    }

    /** Runs Spark jobs. If an executor refuses the input, that {@link InputException} is thrown in place of Spark's own. */
    public static <T> T withInputErrors(Supplier<T> jobs) {
        try {
            return jobs.get();
        } catch (Exception failure) { // Scala throws checked exceptions without declaring them
            Throwable cause = failure;
            for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
                if (cause instanceof InputException refusal) {
                    throw refusal;
                }
            }
            throw failure;
        }
    }
}
