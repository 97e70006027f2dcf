package org.meadowbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Makes plugin jars out of source text. */
final class PluginJars {
    private static final String IMPORTS = """
            package demo;
            import java.util.*;
            import org.meadowbench.common.*;
            import org.meadowbench.meadow.*;
            """;

    private PluginJars() {}

    /** A jar with the provider of a meadow; {@code create} has the given body, and the class {@code Library} the given members. */
    static Path meadow(Path jar, String name, String create, String library, String apiVersion) throws IOException {
        String source = """
                public class Provider implements MeadowProvider {
                    public String name() { return "%s"; }
                    public String description() { return "for a test"; }
                    public List<Option> options() { return List.of(new Option("size", "how large")); }
                    public Meadow<?> create(Context context) { %s }
                }
                class Library { %s }
                """.formatted(name, create, library);
        return of(jar, "org.meadowbench.meadow.MeadowProvider", source, apiVersion);
    }

    /** A jar whose class {@code demo.Provider} is declared for a service. */
    static Path of(Path jar, String service, String source, String apiVersion) throws IOException {
        Path classes = Files.createTempDirectory(jar.getParent(), "classes");
        Path file = Files.writeString(classes.resolve("Provider.java"), IMPORTS + source);
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        classes.toString(),
                        file.toString());
        assertThat(status).isZero();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Meadowbench-Api", apiVersion);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> compiled = Files.list(classes.resolve("demo"))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + service));
            out.write("demo.Provider\n".getBytes(StandardCharsets.UTF_8));
            for (Path each : compiled.toList()) {
                out.putNextEntry(new JarEntry("demo/" + each.getFileName()));
                Files.copy(each, out);
            }
        }
        return jar;
    }
}
