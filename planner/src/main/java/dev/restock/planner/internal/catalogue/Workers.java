package dev.restock.planner.internal.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps a function over indices on several threads. The result is in order, so the number of threads never shows. */
public record Workers(int threads, DoubleConsumer progress) {
    private static final int CHUNK = 64;

    /** Returns these workers with their progress squeezed into one part of the whole. */
    Workers during(double from, double to) {
        return new Workers(threads, share -> progress.accept(from + (to - from) * share));
    }

    Workers quiet() {
        return new Workers(threads, share -> {});
    }

    <T> List<T> map(int count, IntFunction<T> function) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        AtomicLong next = new AtomicLong();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            try {
                for (long from = next.getAndAdd(CHUNK);
                        from < count && failure.get() == null;
                        from = next.getAndAdd(CHUNK)) {
                    int to = (int) Math.min(count, from + CHUNK);
                    for (int i = (int) from; i < to; i++) {
                        results.set(i, function.apply(i));
                    }
                    progress.accept((double) to / count);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = IntStream.range(1, Math.min(threads, count / CHUNK + 1))
                .mapToObj(i -> new Thread(work, "restock-" + i))
                .toList();
        others.forEach(Thread::start);
        work.run();
        others.forEach(Workers::join);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return results;
    }

    /** Maps items to learn from. One that fails or gives null teaches nothing; its error is reported when it is planned. */
    <T> List<T> mapUsable(int count, IntFunction<@Nullable T> function) {
        return map(count, i -> usable(function, i)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static <T> Optional<T> usable(IntFunction<@Nullable T> function, int index) {
        try {
            return Optional.ofNullable(function.apply(index));
        } catch (RuntimeException | LinkageError e) {
            return Optional.empty();
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Planning was interrupted.", e);
        }
    }
}
