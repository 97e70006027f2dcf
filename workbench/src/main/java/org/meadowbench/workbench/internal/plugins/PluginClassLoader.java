package org.meadowbench.workbench.internal.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loader of one plugin jar. Java's and Meadowbench's classes are shared with the host; for all others the jar, and
 * what its {@code Class-Path} lists, come first, so that a plugin has its own versions of its libraries.
 */
final class PluginClassLoader extends URLClassLoader {
    /** Starts the loader's name, which stack traces carry and by which {@link Blame} knows a plugin. */
    static final String NAME_PREFIX = "the plugin ";

    private static final String API = "org.meadowbench.";

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(String jarName, URL jar, ClassLoader host) {
        super(NAME_PREFIX + jarName, new URL[] {jar}, host);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            if (name.startsWith(API)) {
                return super.loadClass(name, resolve);
            }
            try {
                return getPlatformClassLoader().loadClass(name);
            } catch (ClassNotFoundException notInJava) {
                return findResource(name.replace('.', '/') + ".class") == null
                        ? super.loadClass(name, resolve)
                        : findClass(name);
            }
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own == null ? super.getResource(name) : own;
    }

    /** The host's providers are left out, or each plugin would seem to offer them again. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(findResources(name));
        if (!name.startsWith(PluginJar.SERVICES)) {
            found.addAll(Collections.list(getParent().getResources(name)));
        }
        return Collections.enumeration(found);
    }
}
