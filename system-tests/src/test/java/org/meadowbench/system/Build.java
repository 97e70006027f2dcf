package org.meadowbench.system;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the main build made, and Maven for projects outside it. Each result is made once for all tests. */
final class Build {
    static final Path CHECKOUT = Path.of(System.getProperty("meadow.checkout")).normalize();
    static final String VERSION = System.getProperty("meadow.version");
    private static final Path REPOSITORY = Path.of(System.getProperty("meadow.repository"));

    private static final Path SCRATCH = freshScratch();

    private Build() {}

    static Path scratch(String name) {
        try {
            return Files.createDirectories(SCRATCH.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The archive, unpacked in a folder. */
    static Path unpack(Path folder) {
        String name = "meadowbench-" + VERSION;
        Outcome.of(folder, "tar", "xzf", CHECKOUT.resolve("cli/target/" + name + ".tar.gz"))
                .succeeded();
        return folder.resolve(name);
    }

    /** A copy of a project of the checkout, without anything built. */
    static Path copy(String project, Path folder) {
        Outcome.of(CHECKOUT.resolve(project), "cp", "-R", "pom.xml", "src", folder)
                .succeeded();
        return folder;
    }

    /** Runs Maven with the artifacts of this build installed. */
    static String maven(Path project, String... arguments) {
        // As global settings, so that the user's own mirrors and proxies still hold.
        List<Object> command = new ArrayList<>(List.of(
                "env",
                "MAVEN_OPTS=-XX:TieredStopAtLevel=1 " + System.getenv().getOrDefault("MAVEN_OPTS", ""),
                Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                "-B",
                "-q",
                "-gs",
                CHECKOUT.resolve("system-tests/src/test/resources/settings.xml"),
                "-Dmaven.repo.local=" + REPOSITORY,
                "-Ddownloaded.url="
                        + Path.of(System.getProperty("meadow.downloads")).toUri()));
        command.addAll(List.of(arguments));
        return Outcome.of(project, command.toArray()).succeeded();
    }

    private static Path freshScratch() {
        Path folder = CHECKOUT.resolve("system-tests/target/scratch");
        try {
            if (Files.exists(folder)) {
                try (Stream<Path> old = Files.walk(folder)) {
                    old.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
