package org.meadowbench.plugins.spark.driver;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/**
 * Keeps every core of the cluster busy with a batch of jobs, and passes each batch's answers on when they come. A batch
 * is twice what the last one got done, so cheap jobs share a task's overhead and dear ones spread out. Spark itself
 * runs a task again whose executor was lost.
 */
final class Dispatcher {
    private static final int MOST_JOBS = 2_000;
    private static final int MOST_CHARACTERS = 500_000;
    private static final long POLL_MILLIS = 5;

    private record Batch(List<Message> jobs, Future<List<String>> answers) {}

    private final Cluster cluster;
    private final BlockingQueue<Message> incoming;
    private final Writer replies;
    private final Deque<Message> returned = new ArrayDeque<>();
    private final List<Batch> running = new ArrayList<>();
    private int batchSize = 1;
    private boolean ended;

    Dispatcher(Cluster cluster, BlockingQueue<Message> incoming, Writer replies) {
        this.cluster = cluster;
        this.incoming = incoming;
        this.replies = replies;
    }

    void run() throws IOException, InterruptedException, ExecutionException {
        // A cluster that cannot set Meadowbench up fails here, and not as a fault in every cell.
        Future<List<String>> trial = cluster.submit(List.of());
        while (!trial.isDone()) {
            if (!pause()) {
                return;
            }
        }
        trial.get();
        new Message(Message.Kind.READY, cluster.cores(), "").write(replies);
        while (!ended || !returned.isEmpty() || !running.isEmpty()) {
            fill();
            if (!collectOne() && !pause()) {
                return;
            }
        }
        new Message(Message.Kind.END, 0, "").write(replies);
    }

    /** False, once the runner has been told, where it is no use waiting on. */
    private boolean pause() throws IOException, InterruptedException {
        Thread.sleep(POLL_MILLIS);
        if (cluster.isStarved()) {
            new Message(Message.Kind.STARVED, cluster.waitSeconds(), "").write(replies);
            return false;
        }
        return true;
    }

    private void fill() {
        while (running.size() < 2 * cluster.cores()) {
            List<Message> jobs = new ArrayList<>();
            for (int characters = 0; jobs.size() < batchSize && characters < MOST_CHARACTERS; ) {
                Message job = returned.isEmpty() ? incoming.poll() : returned.remove();
                ended |= job != null && job.kind() == Message.Kind.END;
                if (job == null || job.kind() == Message.Kind.END) {
                    break;
                }
                jobs.add(job);
                characters += job.text().length();
            }
            if (jobs.isEmpty()) {
                return;
            }
            submit(jobs);
        }
    }

    private void submit(List<Message> jobs) {
        running.add(
                new Batch(jobs, cluster.submit(jobs.stream().map(Message::text).toList())));
    }

    private boolean collectOne() throws IOException, InterruptedException, ExecutionException {
        for (int i = 0; i < running.size(); i++) {
            if (running.get(i).answers().isDone()) {
                collect(running.remove(i));
                return true;
            }
        }
        return false;
    }

    private void collect(Batch batch) throws IOException, InterruptedException, ExecutionException {
        List<Message> jobs = batch.jobs();
        try {
            List<String> answers = batch.answers().get();
            for (int i = 0; i < answers.size(); i++) {
                new Message(Message.Kind.ANSWER, jobs.get(i).number(), answers.get(i)).write(replies);
            }
            returned.addAll(jobs.subList(answers.size(), jobs.size()));
            batchSize = Math.min(MOST_JOBS, answers.size() == jobs.size() ? 2 * answers.size() : answers.size());
        } catch (ExecutionException e) {
            if (cluster.isStopped()) {
                throw e;
            }
            if (jobs.size() == 1) {
                new Message(Message.Kind.FAILED, jobs.get(0).number(), Cluster.describe(e)).write(replies);
            } else {
                // One job may be to blame, and must not take the others with it.
                jobs.forEach(job -> submit(List.of(job)));
            }
        }
    }
}
