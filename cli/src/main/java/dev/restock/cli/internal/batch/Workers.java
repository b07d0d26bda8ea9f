package dev.restock.cli.internal.batch;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * Runs tasks on several threads and hands their results back in the order given, on the caller's thread. Only a few
 * batches are under way at a time, so memory does not grow with the number of tasks.
 *
 * @param <R> the type of a result
 */
public final class Workers<R> implements AutoCloseable {
    /** Takes each result. */
    public interface Receiver<R> {
        void accept(R result) throws IOException;
    }

    private static final int LARGEST_BATCH = 256;
    private static final int MOST_BATCHES = 64;

    private final int threads;
    private final Receiver<R> receiver;
    private final ExecutorService pool;
    private final Deque<Future<List<R>>> underWay = new ArrayDeque<>();
    private List<Supplier<R>> batch = new ArrayList<>();
    private long submitted;

    public Workers(int threads, Receiver<R> receiver) {
        this.threads = threads;
        this.receiver = receiver;
        this.pool = Executors.newFixedThreadPool(threads);
    }

    public void submit(Supplier<R> task) throws IOException {
        if (threads == 1) {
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
    public void finish() throws IOException {
        if (!batch.isEmpty()) {
            dispatch();
        }
        receiveUntil(0);
    }

    private void dispatch() {
        List<Supplier<R>> tasks = batch;
        batch = new ArrayList<>();
        underWay.add(pool.submit(() -> tasks.stream().map(Supplier::get).toList()));
    }

    private void receiveUntil(int batchesLeft) throws IOException {
        while (underWay.size() > batchesLeft) {
            for (R result : await(underWay.remove())) {
                receiver.accept(result);
            }
        }
    }

    private List<R> await(Future<List<R>> results) {
        try {
            return results.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
