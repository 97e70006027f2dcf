package org.meadowbench.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.testcontainers.DockerClientFactory;

/** A container image made without a registry: this Java's runtime, a shell, and the libraries that they link to. */
final class RuntimeImage implements AutoCloseable {
    private static final Pattern LINKED = Pattern.compile("(/\\S+) \\(0x");

    private final String name =
            "meadowbench-test-runtime:" + ProcessHandle.current().pid();

    RuntimeImage(Path folder) throws IOException {
        Path root = Files.createDirectories(folder.resolve("root"));
        Path java = root.resolve("opt/java");
        Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
        Outcome.of(
                        folder,
                        jlink,
                        "--add-modules",
                        "java.se,jdk.unsupported",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        java)
                .succeeded();
        Files.createDirectories(root.resolve("tmp"));
        copy(Path.of("/bin/sh"), root);
        for (Path binary : List.of(
                Path.of("/bin/sh"),
                java.resolve("bin/java"),
                java.resolve("lib/server/libjvm.so"),
                java.resolve("lib/libzip.so"))) {
            Matcher library = LINKED.matcher(Outcome.of(folder, "ldd", binary).succeeded());
            while (library.find()) {
                if (!library.group(1).startsWith(root.toString())) {
                    copy(Path.of(library.group(1)), root);
                }
            }
        }
        Outcome.of(root, "tar", "chf", folder.resolve("root.tar"), ".").succeeded();
        Outcome.of(folder, "docker", "import", "root.tar", name).succeeded();
    }

    String name() {
        return name;
    }

    @Override
    public void close() {
        DockerClientFactory.instance()
                .client()
                .removeImageCmd(name)
                .withForce(true)
                .exec();
    }

    private static void copy(Path file, Path root) throws IOException {
        Path target = root.resolve(file.toString().substring(1));
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
    }
}
