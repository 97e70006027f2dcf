package org.meadowbench.plugins.spark.driver;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The Spark application: jobs come in on standard input, and their answers go out on standard output. */
public final class Driver {
    private static final int MOST_WAITING = 4_096;
    private static final long PARENT_CHECK_MILLIS = 500;

    private Driver() {}

    /** The arguments are the kit's zip file and the seconds to wait for an executor. */
    public static void main(String[] arguments) throws IOException {
        Writer replies = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8);
        Path kit = Path.of(arguments[0]);
        kit.toFile().deleteOnExit();
        BlockingQueue<Message> jobs = new LinkedBlockingQueue<>(MOST_WAITING);
        Optional<ProcessHandle> runner = ProcessHandle.current().parent();
        Thread reader = new Thread(() -> listen(jobs, runner), "meadowbench-jobs");
        reader.setDaemon(true);
        reader.start();
        SparkConf conf =
                new SparkConf().setIfMissing("spark.ui.enabled", "false").setAppName("Meadowbench");
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            new Dispatcher(new Cluster(spark, kit, Long.parseLong(arguments[1])), jobs, replies).run();
        } catch (Exception e) {
            new Message(Message.Kind.ABORTED, 0, Cluster.describe(e)).write(replies);
        }
        System.exit(0);
    }

    // Reads on after the last job, since the end of the input is how a killed runner is noticed.
    private static void listen(BlockingQueue<Message> jobs, Optional<ProcessHandle> runner) {
        try (BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (Optional<Message> next = Message.read(requests); next.isPresent(); next = Message.read(requests)) {
                while (!jobs.offer(next.get(), PARENT_CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
                    if (!runner.map(ProcessHandle::isAlive).orElse(true)) {
                        throw new EOFException("the runner has gone");
                    }
                }
            }
        } catch (IOException | InterruptedException e) {
            System.err.println("stopping: " + e);
        }
        System.exit(1);
    }
}
