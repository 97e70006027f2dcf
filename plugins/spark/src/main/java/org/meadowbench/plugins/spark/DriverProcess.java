package org.meadowbench.plugins.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.LimitException;
import org.meadowbench.plugins.spark.driver.Message;
import org.meadowbench.workbench.runner.Job;
import org.meadowbench.workbench.runner.Work;

/**
 * Spark's driver, in a Java of its own with the libraries of the user's Spark. It ends when its input does, so also
 * when this process is killed.
 */
final class DriverProcess implements AutoCloseable {
    private static final String DRIVER = "org.meadowbench.plugins.spark.driver.Driver";
    private static final String KIT = "meadowbench-kit.zip";
    private static final long STOP_SECONDS = 20;
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.invoke", "java.net", "java.nio", "java.util", "sun.nio.ch");

    private final Process process;
    private final Path log;
    private final BufferedReader replies;
    private final Map<Long, Job> sent = new ConcurrentHashMap<>();
    private final ExecutorService pipes = Executors.newFixedThreadPool(2);
    private boolean succeeded;

    private DriverProcess(Process process, Path log) {
        this.process = process;
        this.log = log;
        this.replies = process.inputReader(StandardCharsets.UTF_8);
    }

    static DriverProcess start(Settings settings, Work work) throws IOException {
        Path folder = Files.createTempDirectory("meadowbench-spark-");
        Path kit = folder.resolve(KIT);
        work.pack(kit);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        Path home = settings.home();
        command.addAll(List.of(
                "-cp", home.resolve("conf") + File.pathSeparator + home.resolve("jars") + File.separator + "*"));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", settings.master()));
        settings.properties().forEach(property -> command.addAll(List.of("--conf", property)));
        command.addAll(List.of("--class", DRIVER, Settings.pluginJar().toString()));
        command.addAll(List.of(kit.toString(), Integer.toString(settings.waitSeconds())));
        Path log = folder.resolve("driver.log");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
        builder.environment().put("SPARK_HOME", home.toString());
        if (settings.isLoopback()) {
            builder.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
        }
        return new DriverProcess(builder.start(), log);
    }

    /** The cores that the cluster has given, once a first executor has set Meadowbench up. */
    int awaitCores() throws InterruptedException {
        return Math.toIntExact(await(pipes.submit(this::receive)).number());
    }

    /** Sends the jobs as fast as the driver takes them, and records their results as they come. */
    void exchange(Iterator<Job> jobs) throws InterruptedException {
        CompletionService<Boolean> both = new ExecutorCompletionService<>(pipes);
        both.submit(() -> send(jobs));
        both.submit(this::record);
        await(both.take());
        await(both.take());
        succeeded = true;
    }

    @Override
    public void close() throws IOException {
        try {
            if (!succeeded) {
                process.destroy();
            }
            process.waitFor(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
            pipes.shutdownNow();
        }
        Files.deleteIfExists(log.resolveSibling(KIT));
        if (succeeded) {
            Files.delete(log);
            Files.delete(log.resolveSibling(""));
        }
    }

    private boolean send(Iterator<Job> jobs) {
        Writer requests = process.outputWriter(StandardCharsets.UTF_8);
        try {
            for (long number = 0; jobs.hasNext(); number++) {
                Job job = jobs.next();
                sent.put(number, job);
                new Message(Message.Kind.JOB, number, job.request()).write(requests);
            }
            new Message(Message.Kind.END, 0, "").write(requests);
            return true;
        } catch (IOException driverHasEnded) {
            // Its replies say why.
            return false;
        }
    }

    private boolean record() throws IOException {
        for (Message reply = receive(); reply.kind() != Message.Kind.END; reply = receive()) {
            Job job = Objects.requireNonNull(sent.remove(reply.number()), "each job is answered once");
            if (reply.kind() == Message.Kind.ANSWER) {
                job.complete(reply.text());
            } else {
                job.fail("Spark gave up on this cell: " + reply.text());
            }
        }
        return true;
    }

    private Message receive() throws IOException {
        String advice = ". Finished cells are kept; Spark's log is " + log;
        Message reply =
                Message.read(replies).orElseThrow(() -> new FaultException("Spark's driver ended early" + advice));
        return switch (reply.kind()) {
            case STARVED ->
                throw new LimitException("the cluster had no executor for " + reply.number()
                        + " s; start a worker with enough memory, or raise the runner's 'wait'" + advice);
            case ABORTED -> throw new FaultException("Spark failed: " + reply.text() + advice);
            default -> reply;
        };
    }

    private static <T> T await(Future<T> result) throws InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new FaultException("the plugin spark lost its driver: " + e.getCause(), e);
        }
    }
}
