package org.meadowbench.plugins.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Options;

/** The options of the runner, checked. */
record Settings(String master, Path home, List<String> properties, OptionalInt pieces, int waitSeconds) {
    private static final Pattern STANDALONE = Pattern.compile("spark://([^,/]+):([0-9]{1,5})");
    private static final int CONNECT_MILLIS = 10_000;

    static Settings of(Options options) {
        String master = options.find("master")
                .orElseThrow(() -> new InputException("the runner spark needs the option 'master'")
                        .suggesting("Write: runner: {provider: spark, master: 'spark://host:7077'}"));
        List<String> properties = options.find("conf").stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        for (String property : properties) {
            if (!property.matches("spark\\.[^\\s=]+=.*")) {
                throw new InputException(
                        "each line of the runner's 'conf' must be like spark.executor.memory=2g, not: " + property);
            }
        }
        return new Settings(
                master,
                home(options),
                properties,
                count(options, "pieces"),
                count(options, "wait").orElse(120));
    }

    static Path pluginJar() {
        try {
            return Path.of(Settings.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether every node is on this machine, so that the driver need not listen on the network. */
    boolean isLoopback() {
        return master.matches("local(\\[.*)?|spark://(localhost|127\\.[0-9.]+):[0-9]+");
    }

    /** Spark itself takes a minute to give up on a master that is not there. */
    void checkMasterListens() {
        Matcher address = STANDALONE.matcher(master);
        if (!address.matches()) {
            return;
        }
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))), CONNECT_MILLIS);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("no Spark master answers at " + master + ": " + e.getMessage())
                    .suggesting("Start it, or add --runner in-process to run without it.");
        }
    }

    private static Path home(Options options) {
        Path beside = pluginJar().resolveSibling("");
        Path home = options.find("home")
                .or(() -> Optional.ofNullable(System.getenv("SPARK_HOME"))
                        .filter(unused -> !Files.isDirectory(beside.resolve("jars"))))
                .map(Path::of)
                .orElse(beside);
        if (!Files.isDirectory(home.resolve("jars"))) {
            throw new InputException("there is no Spark in " + home + ": it has no folder 'jars'")
                    .suggesting(
                            "Keep the plugin in the folder it was built in, or set the runner's 'home' or SPARK_HOME.");
        }
        return home.toAbsolutePath();
    }

    private static OptionalInt count(Options options, String name) {
        Optional<String> value = options.find(name);
        if (value.isPresent() && !value.get().matches("0*[1-9][0-9]{0,5}")) {
            throw new InputException("the runner's '" + name + "' must be from 1 to 999999, not " + value.get());
        }
        return value.stream().mapToInt(Integer::parseInt).findFirst();
    }
}
