package dev.restock.planner.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads and hands their results back in the order given, on the caller's thread, so the number
 * of threads never shows. Only a few batches are under way at a time, so memory does not grow with the number of tasks.
 * What a task throws is thrown to the caller.
 *
 * @param <R> the type of a result
 */
public final class Workers<R> implements AutoCloseable {
    private static final int LARGEST_BATCH = 256;
    private static final int MOST_BATCHES = 64;

    private final int threads;
    private final Consumer<R> receiver;
    private final @Nullable ExecutorService pool;
    private final Deque<Future<List<R>>> underWay = new ArrayDeque<>();
    private List<Supplier<R>> batch = new ArrayList<>();
    private long submitted;

    /** Starts workers whose results go to {@code receiver}. With one thread, tasks run on the caller's. */
    public Workers(int threads, Consumer<R> receiver) {
        this.threads = threads;
        this.receiver = receiver;
        this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads);
    }

    /** Returns the function's value at each index below {@code count}, and reports the share that is done. */
    public static <R> List<R> map(int threads, int count, IntFunction<R> function, DoubleConsumer progress) {
        List<R> results = new ArrayList<>(count);
        try (Workers<R> workers = new Workers<>(threads, result -> {
            results.add(result);
            progress.accept((double) results.size() / count);
        })) {
            for (int i = 0; i < count; i++) {
                int index = i;
                workers.submit(() -> function.apply(index));
            }
            workers.finish();
        }
        return results;
    }

    /** Adds a task, and hands on the results that have to make room for it. */
    public void submit(Supplier<R> task) {
        if (pool == null) {
            receiver.accept(task.get());
            return;
        }
        batch.add(task);
        // Batches start small, so that a few slow tasks are still spread over the threads.
        if (batch.size() >= Math.min(LARGEST_BATCH, ++submitted / (16L * threads))) {
            dispatch();
            receiveUntil(Math.min(MOST_BATCHES, 4 * threads));
        }
    }

    /** Waits for the remaining results. */
    public void finish() {
        if (!batch.isEmpty()) {
            dispatch();
        }
        receiveUntil(0);
    }

    private void dispatch() {
        List<Supplier<R>> tasks = batch;
        batch = new ArrayList<>();
        underWay.add(Objects.requireNonNull(pool)
                .submit(() -> tasks.stream().map(Supplier::get).toList()));
    }

    private void receiveUntil(int batchesLeft) {
        while (underWay.size() > batchesLeft) {
            await(underWay.remove()).forEach(receiver);
        }
    }

    private List<R> await(Future<List<R>> results) {
        try {
            return results.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The work was interrupted.", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
