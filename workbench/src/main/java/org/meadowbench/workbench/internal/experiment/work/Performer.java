package org.meadowbench.workbench.internal.experiment.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.task.Failures;
import org.meadowbench.workbench.internal.task.Request;

/** Asks an engine the requests of cells, so that no cell's failure is another's. Safe across threads. */
public final class Performer {
    private final Engine engine;
    private final ReadWriteLock memory = new ReentrantReadWriteLock();

    public Performer(Engine engine) {
        this.engine = engine;
    }

    /** A cell that runs out of memory is asked again alone, since it may have been a neighbour that took it. */
    public Response perform(Request request) throws InterruptedException {
        Response shared = ask(request, memory.readLock());
        boolean starved = shared.answers().stream()
                .anyMatch(answer -> answer.field("reason").orElse("").startsWith(Failures.OUT_OF_MEMORY));
        return starved ? ask(request, memory.writeLock()) : shared;
    }

    /** Does a short job beside the cells, and once more while none runs if one of them has taken all memory. */
    void beside(Runnable job) throws InterruptedException {
        try {
            job.run();
        } catch (OutOfMemoryError e) {
            memory.writeLock().lockInterruptibly();
            try {
                job.run();
            } finally {
                memory.writeLock().unlock();
            }
        }
    }

    private Response ask(Request request, Lock lock) throws InterruptedException {
        List<Answer> answers = new ArrayList<>();
        lock.lockInterruptibly();
        long start = System.nanoTime();
        try {
            engine.ask(request, answer -> answers.add(Clipping.clip(answer)));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            answers.add(Failures.answer(Failures.classify(e), Map.of(), ""));
        } finally {
            lock.unlock();
        }
        // A cancelled question has an answer, but not one to keep.
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        return new Response(answers, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }
}
