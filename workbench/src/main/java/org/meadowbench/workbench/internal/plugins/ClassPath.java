package org.meadowbench.workbench.internal.plugins;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** What a jar brings with it. */
public final class ClassPath {
    private ClassPath() {}

    /** The jar or folder, and then all that is there of what its manifest's {@code Class-Path} leads to. */
    public static List<Path> of(Path entry) {
        Set<Path> found = new LinkedHashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(entry));
        while (!waiting.isEmpty()) {
            Path next = waiting.remove().toAbsolutePath().normalize();
            if (Files.exists(next) && found.add(next) && Files.isRegularFile(next)) {
                waiting.addAll(listed(next));
            }
        }
        return List.copyOf(found);
    }

    private static List<Path> listed(Path jar) {
        List<Path> listed = new ArrayList<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String words =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String word : words == null || words.isBlank()
                    ? new String[0]
                    : words.strip().split("\\s+", -1)) {
                URI place = jar.toUri().resolve(word);
                if ("file".equals(place.getScheme())) {
                    listed.add(Path.of(place));
                }
            }
        } catch (IOException | IllegalArgumentException unusable) {
            // Java's class loaders pass over such an entry too.
            return listed;
        }
        return listed;
    }
}
