package org.meadowbench.workbench.internal.experiment.results;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarFile;
import org.meadowbench.common.FaultException;
import org.meadowbench.workbench.internal.io.Hashes;

/** Tells one Meadowbench from another, also where a checkout was changed and built again under the same version. */
final class Build {
    private static final String ROOT = "org/meadowbench/";

    private Build() {}

    static String version() {
        return Objects.requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** A hash of the checksums of our classes in the jars of the class path, which a jar lists without being unpacked. */
    static String hash() {
        Map<String, Long> checksums = new TreeMap<>();
        try {
            for (URL root : Collections.list(Build.class.getClassLoader().getResources(ROOT))) {
                if (root.openConnection() instanceof JarURLConnection connection) {
                    connection.setUseCaches(false);
                    try (JarFile jar = connection.getJarFile()) {
                        jar.stream()
                                .filter(entry -> entry.getName().startsWith(ROOT))
                                .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
                    }
                }
            }
        } catch (IOException e) {
            throw new FaultException("Meadowbench cannot read its own jars: " + e.getMessage(), e);
        }
        return Hashes.of(version() + checksums).substring(0, 16);
    }
}
