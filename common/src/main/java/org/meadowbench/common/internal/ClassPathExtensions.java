package org.meadowbench.common.internal;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.meadowbench.common.Extension;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.InputException;

/** The extensions that one class loader offers, each point loaded when it is first asked for. */
public final class ClassPathExtensions implements Extensions {
    private final ClassLoader loader;
    private final Map<Class<?>, List<? extends Extension>> loaded = new ConcurrentHashMap<>();

    public ClassPathExtensions(ClassLoader loader) {
        this.loader = loader;
    }

    @Override
    public <P extends Extension> List<P> all(Class<P> point) {
        List<P> found = new ArrayList<>();
        for (Extension each : loaded.computeIfAbsent(point, unused -> byName(ServiceLoader.load(point, loader)))) {
            found.add(point.cast(each));
        }
        return found;
    }

    /** Sorts by name, and refuses two extensions of one name. */
    public static <P extends Extension> List<P> byName(Iterable<P> extensions) {
        Map<String, P> named = new TreeMap<>();
        for (P extension : extensions) {
            P other = named.put(extension.name(), extension);
            if (other != null) {
                throw new InputException("two providers are named " + Text.quote(extension.name()) + ": one in "
                                + origin(other.getClass()) + " and one in " + origin(extension.getClass()))
                        .suggesting("Remove one of the jars, or rename its provider.");
            }
        }
        return List.copyOf(named.values());
    }

    /** The jar or folder that a class came from. */
    public static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return type.getName();
        }
        try {
            return Path.of(source.getLocation().toURI()).toString();
        } catch (URISyntaxException | RuntimeException e) {
            return source.getLocation().toString();
        }
    }
}
