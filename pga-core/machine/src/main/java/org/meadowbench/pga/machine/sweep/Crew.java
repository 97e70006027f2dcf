package org.meadowbench.pga.machine.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;

/** Spreads a range of points over threads, which take pieces of it in ascending order as they become free. */
final class Crew {
    private static final int PIECES_A_THREAD = 32;
    private static final int MOST_BLOCKS_A_PIECE = 128;
    // Shorter columns spend more on the scalar ends of their loops. With its header this array fills whole cache lines.
    private static final int MOST_ROWS = 2046;

    private final BigInteger first;
    private final long count;
    private final long piece;
    private final long pieces;
    private final int rows;
    private final int threads;
    private final AtomicLong taken = new AtomicLong();
    private final AtomicLong done = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Crew(BigInteger first, long count, int threads, BigInteger meadowSize) {
        long share = Math.max(1, count / threads / PIECES_A_THREAD);
        this.first = first;
        this.count = count;
        this.rows = Odometer.rows(meadowSize, (int) Math.min(MOST_ROWS, share));
        this.piece = Math.min(MOST_BLOCKS_A_PIECE, share / rows) * rows;
        this.pieces = count == 0 ? 0 : (count - 1) / piece + 1;
        this.threads = (int) Math.max(1, Math.min(threads, pieces));
    }

    /** The calling thread works too, and no other is left when this returns. */
    Tally run(IntFunction<Counter<?, ?>> counterOfRows, Budget budget, LongConsumer progress) {
        Queue<Tally> tallies = new ConcurrentLinkedQueue<>();
        Runnable work = () -> {
            try {
                tallies.add(work(counterOfRows.apply(rows), budget, progress));
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        try {
            while (helpers.size() < threads - 1) {
                Thread helper = new Thread(work, "meadowbench-sweep");
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            work.run();
        } finally {
            taken.set(pieces);
            await(helpers);
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        return tallies.stream().reduce(Tally.NONE, Tally::merge);
    }

    private Tally work(Counter<?, ?> counter, Budget shared, LongConsumer progress) {
        try {
            // An endless attempt is a budget that this thread may spend from alone.
            return shared.attempt(Long.MAX_VALUE, budget -> countPieces(counter, budget, progress))
                    .orElseThrow();
        } catch (LimitException limit) {
            taken.set(pieces);
            counter.stopFor(limit);
            return counter.tally();
        }
    }

    private Tally countPieces(Counter<?, ?> counter, Budget budget, LongConsumer progress) {
        for (long next = taken.getAndIncrement();
                next < pieces && failure.get() == null;
                next = taken.getAndIncrement()) {
            long length = Math.min(piece, count - next * piece);
            counter.count(first.add(BigInteger.valueOf(next * piece)), length, budget);
            progress.accept(done.addAndGet(length));
        }
        return counter.tally();
    }

    // An interrupt is passed on, and the helpers then stop at their next check of the budget.
    private static void await(List<Thread> helpers) {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    helpers.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
