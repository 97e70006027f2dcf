package org.meadowbench.plugins.spark.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A Spark context whose executors have Meadowbench. */
final class Cluster {
    private static final int LONGEST_CAUSE = 400;

    private final JavaSparkContext spark;
    private final Broadcast<RemoteWorker> worker;
    private final long waitSeconds;
    private long lastStaffed = System.nanoTime();

    Cluster(JavaSparkContext spark, Path kit, long waitSeconds) {
        this.spark = spark;
        this.waitSeconds = waitSeconds;
        spark.sc().addArchive(kit.toUri().toString());
        // An executor keeps one copy of a broadcast value for all its tasks.
        this.worker = spark.broadcast(new RemoteWorker(kit.getFileName().toString()));
    }

    /** One task that answers the first of these requests, and as many more as it can in a short time. */
    JavaFutureAction<List<String>> submit(List<String> requests) {
        Broadcast<RemoteWorker> shared = worker;
        return spark.parallelize(requests, 1)
                .mapPartitions(waiting -> shared.value().answerSome(waiting).iterator())
                .collectAsync();
    }

    int cores() {
        return spark.defaultParallelism();
    }

    boolean isStopped() {
        return spark.sc().isStopped();
    }

    long waitSeconds() {
        return waitSeconds;
    }

    /** Whether there has been no executor for too long. Spark by itself would wait for ever. */
    boolean isStarved() {
        // The driver counts as one.
        if (spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1) {
            lastStaffed = System.nanoTime();
        }
        return System.nanoTime() - lastStaffed > TimeUnit.SECONDS.toNanos(waitSeconds);
    }

    static String describe(Throwable failure) {
        Throwable cause =
                failure instanceof ExecutionException && failure.getCause() != null ? failure.getCause() : failure;
        String line = String.valueOf(cause.getMessage()).lines().findFirst().orElse(cause.toString());
        return line.substring(0, Math.min(line.length(), LONGEST_CAUSE));
    }
}
