package org.meadowbench.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** A standalone master and two workers of one core each, on loopback, started as the manual says. */
final class LocalCluster implements AutoCloseable {
    static final Path PLUGIN = Path.of("target/meadowbench-spark").toAbsolutePath();

    private final Path folder;
    private final int port = freePort();
    private final List<Process> nodes = new ArrayList<>();

    LocalCluster(Path folder) throws IOException {
        this.folder = folder;
    }

    void start() throws IOException, InterruptedException {
        node("master", "I have been elected leader", "master", "--port", Integer.toString(port));
        for (String name : List.of("worker1", "worker2")) {
            String work = folder.resolve(name).toString();
            node(
                    name,
                    "Successfully registered",
                    "worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    work,
                    url());
        }
    }

    String url() {
        return "spark://127.0.0.1:" + port;
    }

    /** Kills the last worker and its executor at once, as when their machine fails; gives the executor's number. */
    long killWorker() {
        Process worker = nodes.remove(nodes.size() - 1);
        long executor = worker.children().findFirst().orElseThrow().pid();
        kill(worker);
        return executor;
    }

    @Override
    public void close() {
        nodes.forEach(LocalCluster::kill);
    }

    static void kill(Process process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /** Waits for something that a process should bring about; the bound only keeps a failure from hanging. */
    static void await(Process process, Path log, Callable<Boolean> condition) throws InterruptedException, IOException {
        for (int tries = 0; !holds(condition); tries++) {
            assertThat(process.isAlive() && tries < 6_000)
                    .as(Files.readString(log))
                    .isTrue();
            Thread.sleep(50);
        }
    }

    private static boolean holds(Callable<Boolean> condition) throws IOException {
        try {
            return condition.call();
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private void node(String name, String ready, String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(PLUGIN.resolve("bin/spark-node").toString()));
        command.addAll(1, List.of(arguments));
        command.addAll(2, List.of("--webui-port", "0"));
        Path log = folder.resolve(name + ".log");
        Process node = onLoopback(command, log, folder).start();
        nodes.add(node);
        await(node, log, () -> Files.readString(log).contains(ready));
    }

    static ProcessBuilder onLoopback(List<String> command, Path log, Path scratch) {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_DIRS", scratch.toString());
        return builder;
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
