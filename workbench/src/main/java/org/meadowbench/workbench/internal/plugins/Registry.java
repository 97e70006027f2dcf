package org.meadowbench.workbench.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Extension;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.internal.ClassPathExtensions;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.task.Failures;

/** The extensions of the class path and of the plugin jars, under their own names and their configured ones. */
public final class Registry implements Extensions, AutoCloseable {
    private final Extensions builtIn = Extensions.onClassPath();
    private final List<PluginJar> jars = new ArrayList<>();
    private final List<Alias> aliases = new ArrayList<>();
    private final Map<Class<?>, List<? extends Extension>> merged = new ConcurrentHashMap<>();

    private Registry() {}

    /** Loads and checks all of the setup. Built-in extensions are loaded only when their point is needed. */
    public static Registry open(Setup setup) {
        Registry registry = new Registry();
        try {
            jars(setup).forEach(jar -> registry.jars.add(PluginJar.open(jar)));
            registry.refuseDoubleNames();
            setup.aliases().forEach(registry::admit);
            return registry;
        } catch (RuntimeException | LinkageError e) {
            registry.close();
            throw Failures.classify(e);
        }
    }

    /** The jars of a setup, each once however it was named. */
    public static List<Path> jars(Setup setup) {
        Set<Path> seen = new HashSet<>();
        List<Path> jars = new ArrayList<>();
        for (Path plugin : setup.plugins()) {
            try (Stream<Path> found = Files.isDirectory(plugin)
                    ? Files.list(plugin).filter(Registry::isJar).sorted()
                    : Stream.of(plugin)) {
                for (Path jar : found.toList()) {
                    if (seen.add(Files.exists(jar) ? jar.toRealPath() : jar)) {
                        jars.add(jar);
                    }
                }
            } catch (IOException e) {
                throw new InputException(plugin + ": cannot be read: " + e.getMessage());
            }
        }
        return jars;
    }

    @Override
    public <P extends Extension> List<P> all(Class<P> point) {
        return merged.computeIfAbsent(point, unused -> merge(point)).stream()
                .map(point::cast)
                .toList();
    }

    @Override
    public <P extends Extension> Optional<Configured<P>> find(Class<P> point, String name) {
        for (Alias alias : aliases(point)) {
            if (alias.name().equals(name)) {
                return provider(point, alias).map(provider -> new Configured<>(provider, alias.options()));
            }
        }
        // A provider's own name comes before the names that another recognises.
        return all(point).stream()
                .filter(extension -> extension.name().equals(name))
                .flatMap(extension ->
                        extension.recognise(name).stream().map(given -> new Configured<>(extension, given)))
                .findFirst()
                .or(() -> Extensions.super.find(point, name));
    }

    @Override
    public List<String> spellings(Class<? extends Extension> point) {
        return Stream.concat(aliases(point).stream().map(Alias::name), Extensions.super.spellings(point).stream())
                .distinct()
                .toList();
    }

    /** The plugin jars that offer anything but extensions of this point. */
    public List<Path> jarsBeyond(Class<? extends Extension> point) {
        return jars.stream()
                .filter(jar -> !jar.extensions(Extension.class).stream().allMatch(point::isInstance))
                .map(PluginJar::path)
                .toList();
    }

    public List<Alias> aliases(Class<? extends Extension> point) {
        return aliases.stream().filter(alias -> alias.point().type() == point).toList();
    }

    @Override
    public void close() {
        jars.forEach(PluginJar::close);
    }

    private static boolean isJar(Path path) {
        String name = path.getFileName().toString();
        return name.endsWith(".jar") && !name.endsWith("-sources.jar") && !name.endsWith("-javadoc.jar");
    }

    private <P extends Extension> List<P> merge(Class<P> point) {
        List<P> found = new ArrayList<>(builtIn.all(point));
        jars.forEach(jar -> found.addAll(jar.extensions(point)));
        return ClassPathExtensions.byName(found);
    }

    private void refuseDoubleNames() {
        for (Point point : Point.values()) {
            for (PluginJar jar : jars) {
                jar.extensions(point.type()).forEach(added -> refuseTakenName(point, added));
            }
        }
    }

    private void refuseTakenName(Point point, Extension added) {
        for (Extension other : all(point.type())) {
            if (!other.name().equals(added.name())
                    && other.recognise(added.name()).isPresent()) {
                throw new InputException("two providers answer to " + Text.quote(added.name()) + ": one in "
                        + origin(other) + " and one in " + origin(added));
            }
        }
    }

    private <P extends Extension> Optional<P> provider(Class<P> point, Alias alias) {
        return all(point).stream()
                .filter(extension -> extension.name().equals(alias.provider()))
                .findFirst();
    }

    private void admit(Alias alias) {
        Class<? extends Extension> point = alias.point().type();
        String kind = alias.point().kind();
        Extension provider = provider(point, alias)
                .orElseThrow(() -> new InputException(
                                alias.place(), "unknown " + kind + " provider " + Text.quote(alias.provider()))
                        .suggesting(Text.choose(
                                alias.provider(),
                                all(point).stream().map(Extension::name).toList())));
        List<String> accepted = provider.options().stream().map(Option::name).toList();
        for (String option : alias.options().values().keySet()) {
            if (!accepted.contains(option)) {
                throw new InputException(
                                alias.optionPlaces().getOrDefault(option, alias.place()),
                                "the provider " + Text.quote(provider.name()) + " in " + origin(provider)
                                        + " has no option " + Text.quote(option))
                        .suggesting(accepted.isEmpty() ? "It takes no options." : Text.choose(option, accepted));
            }
        }
        for (Alias earlier : aliases(point)) {
            if (earlier.name().equals(alias.name())) {
                if (earlier.provider().equals(alias.provider())
                        && earlier.options().equals(alias.options())) {
                    return;
                }
                throw new InputException(
                        alias.place(), Text.quote(alias.name()) + " is already defined at " + earlier.place());
            }
        }
        boolean changesMeaning = find(point, alias.name())
                .filter(known -> !known.equals(new Configured<>(provider, alias.options())))
                .isPresent();
        if (changesMeaning && !alias.name().equals(alias.provider())) {
            throw new InputException(alias.place(), Text.quote(alias.name()) + " already names a " + kind)
                    .suggesting("Choose another name.");
        }
        aliases.add(alias);
    }

    private static String origin(Extension extension) {
        return ClassPathExtensions.origin(extension.getClass());
    }
}
