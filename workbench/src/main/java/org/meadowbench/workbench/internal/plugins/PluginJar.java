package org.meadowbench.workbench.internal.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Extension;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.InputException;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.common.internal.Text;

/** One plugin jar, with its class loader and the extensions that it declares. */
final class PluginJar implements AutoCloseable {
    static final String SERVICES = "META-INF/services/";

    private static final String OUR_SERVICES = SERVICES + "org.meadowbench.";
    private static final String API_ATTRIBUTE = "Meadowbench-Api";

    private final Path path;
    private final PluginClassLoader loader;
    private final List<Extension> extensions = new ArrayList<>();

    private PluginJar(Path path) throws IOException {
        this.path = path;
        this.loader = new PluginClassLoader(path.toString(), path.toUri().toURL(), PluginJar.class.getClassLoader());
    }

    /** Loads every extension at once, so that a jar that cannot work is refused before any question is asked. */
    static PluginJar open(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + ": no such plugin jar");
        }
        try (JarFile file = new JarFile(path.toFile())) {
            checkVersion(path, file.getManifest());
            List<Point> points = points(path, file);
            PluginJar jar = new PluginJar(path);
            jar.load(points);
            return jar;
        } catch (IOException e) {
            throw new InputException(path + ": cannot be read as a jar: " + e.getMessage());
        }
    }

    Path path() {
        return path;
    }

    <P extends Extension> List<P> extensions(Class<P> point) {
        return extensions.stream().filter(point::isInstance).map(point::cast).toList();
    }

    @Override
    public void close() {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void load(List<Point> points) {
        try {
            for (Point point : points) {
                ServiceLoader.load(point.type(), loader).forEach(this::admit);
            }
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            close();
            throw refusal(e);
        }
    }

    // A class that serves two points is listed under each, and found here twice.
    private void admit(Extension extension) {
        if (extension.name().isBlank()) {
            throw new IllegalStateException(extension.getClass().getName() + " has a blank name");
        }
        if (extensions.stream().noneMatch(known -> known.getClass() == extension.getClass())) {
            extensions.add(extension);
        }
    }

    private MeadowbenchException refusal(Throwable thrown) {
        Throwable cause = Blame.rootCause(thrown);
        if (cause instanceof UnsupportedClassVersionError) {
            return new InputException(path + ": this plugin was built for a newer Java than "
                    + Runtime.version().feature());
        }
        if (Blame.isMissingApi(cause)) {
            return newerApi(path, "it needs " + cause.getMessage());
        }
        return new FaultException("the plugin " + path + " failed to load: " + cause, thrown);
    }

    private static void checkVersion(Path path, @Nullable Manifest manifest) {
        String needed = manifest == null ? null : manifest.getMainAttributes().getValue(API_ATTRIBUTE);
        if (needed == null) {
            return;
        }
        if (!needed.strip().matches("[0-9]{1,9}")) {
            throw new InputException(path + ": " + API_ATTRIBUTE + " must be a number, not " + Text.quote(needed));
        }
        if (Integer.parseInt(needed.strip()) > Extension.API_VERSION) {
            throw newerApi(path, "it needs version " + needed.strip());
        }
    }

    private static List<Point> points(Path path, JarFile file) {
        List<Point> points = file.stream()
                .map(JarEntry::getName)
                .filter(name -> name.startsWith(OUR_SERVICES))
                .map(name -> point(path, name.substring(SERVICES.length())))
                .toList();
        if (points.isEmpty()) {
            throw new InputException(path + ": this jar declares no extension")
                    .suggesting("List each provider in " + SERVICES
                            + Point.MEADOW.type().getName()
                            + " or the file of its extension point. Libraries belong in a folder of their own.");
        }
        return points;
    }

    private static Point point(Path path, String service) {
        return Arrays.stream(Point.values())
                .filter(point -> point.type().getName().equals(service))
                .findFirst()
                .orElseThrow(() -> newerApi(path, "it extends " + service + ", which is no extension point here"));
    }

    private static InputException newerApi(Path path, String evidence) {
        return new InputException(path + ": this plugin was built for a newer API than version " + Extension.API_VERSION
                        + ": " + evidence)
                .suggesting("Upgrade Meadowbench, or build the plugin against this version.");
    }
}
