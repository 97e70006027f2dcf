package org.meadowbench.workbench.internal.plugins;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;

/** Says whose fault an unexpected exception is, in one line. */
public final class Blame {
    private static final String BUNDLED = "org.meadowbench.plugins.";

    private Blame() {}

    public static String describe(Throwable thrown) {
        Throwable cause = rootCause(thrown);
        String culprit = plugin(cause).or(() -> plugin(thrown)).orElse("Meadowbench");
        StackTraceElement[] frames = cause.getStackTrace();
        String place =
                frames.length == 0 ? "" : " (in " + frames[0].getClassName() + "." + frames[0].getMethodName() + ")";
        String hint = isMissingApi(cause) ? "; it may have been built for a newer API" : "";
        return "a fault in " + culprit + ": " + cause + place + hint;
    }

    static Throwable rootCause(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Throwable root = thrown;
        for (Throwable next = thrown; next != null && seen.add(next); next = next.getCause()) {
            root = next;
        }
        return root;
    }

    /** Whether a class or member of Meadowbench that some code was compiled against is not there. */
    static boolean isMissingApi(Throwable cause) {
        boolean missing = cause instanceof ClassNotFoundException
                || cause instanceof NoClassDefFoundError
                || cause instanceof NoSuchMethodError;
        return missing && String.valueOf(cause.getMessage()).replace('/', '.').contains("org.meadowbench.");
    }

    private static Optional<String> plugin(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            String loader = frame.getClassLoaderName();
            if (loader != null && loader.startsWith(PluginClassLoader.NAME_PREFIX)) {
                return Optional.of(loader);
            }
            if (frame.getClassName().startsWith(BUNDLED)) {
                String name = frame.getClassName().substring(BUNDLED.length());
                return Optional.of("the bundled plugin " + name.substring(0, Math.max(0, name.indexOf('.'))));
            }
        }
        return Optional.empty();
    }
}
