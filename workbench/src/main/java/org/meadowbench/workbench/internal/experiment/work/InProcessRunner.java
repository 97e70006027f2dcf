package org.meadowbench.workbench.internal.experiment.work;

import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.meadowbench.common.Context;
import org.meadowbench.workbench.internal.task.Failures;
import org.meadowbench.workbench.runner.Job;
import org.meadowbench.workbench.runner.Runner;
import org.meadowbench.workbench.runner.Work;

/** The default runner: a fixed number of threads, each taking the next job when it has done its last. */
public final class InProcessRunner implements Runner {
    public static final String NAME = "in-process";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Runs the cells of an experiment on the cores of this machine.";
    }

    @Override
    public void run(Work work, Context context) throws InterruptedException {
        // A sweep uses every core by itself, so nothing is divided.
        Iterator<Job> jobs = work.jobs(1);
        ExecutorService threads = Executors.newFixedThreadPool(work.threads());
        CompletionService<Boolean> ended = new ExecutorCompletionService<>(threads);
        try {
            for (int i = 0; i < work.threads(); i++) {
                ended.submit(() -> drain(jobs));
            }
            for (int i = 0; i < work.threads(); i++) {
                ended.take().get();
            }
        } catch (ExecutionException e) {
            throw Failures.classify(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            threads.shutdownNow();
        }
    }

    private static boolean drain(Iterator<Job> jobs) throws InterruptedException {
        while (true) {
            Job job;
            synchronized (jobs) {
                if (!jobs.hasNext()) {
                    return true;
                }
                job = jobs.next();
            }
            job.perform();
        }
    }
}
