package org.meadowbench.workbench.internal.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Location;
import org.meadowbench.common.Options;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.yaml.Globs;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Problems;
import org.meadowbench.workbench.internal.yaml.Scalar;
import org.meadowbench.workbench.internal.yaml.Yaml;

/** The head of an experiment file, which is all that {@code --config} takes from it: plugins and named extensions. */
public final class ConfigFile {
    public static final String VERSION = "1";
    public static final String PROVIDER = "provider";

    /** The other keys of an experiment file. */
    private static final List<String> BODY =
            List.of("title", "description", "seed", "limits", "timing", "draw-threads", "runner", "programs", "steps");

    private ConfigFile() {}

    public static Setup read(Path file) {
        return setup(root(Yaml.read(file, Limits.defaults())));
    }

    /** Every key that a file may have at its top. */
    public static List<String> keys() {
        return Stream.of(
                        Stream.of("version", "plugins"),
                        Arrays.stream(Point.values()).map(Point::key),
                        BODY.stream())
                .flatMap(keys -> keys)
                .toList();
    }

    /** The top of a document whose version and keys are known. */
    public static Mapping root(Node document) {
        Mapping root = document.mapping("the file");
        // The version comes first, because a later one may have other keys.
        Optional<Scalar> version = root.findScalar("version");
        if (version.isPresent() && !version.get().text().equals(VERSION)) {
            throw version.get()
                    .error("version " + Text.quote(version.get().text()) + " of the format is not known")
                    .suggesting("This Meadowbench reads 'version: " + VERSION + "'.");
        }
        root.allow(keys(), Map.of("name", "title", "tasks", "steps", "timeout", "limits"), "the file");
        if (version.isEmpty()) {
            throw root.error("the file does not say which version of the format it has")
                    .suggesting("Start it with 'version: " + VERSION + "'.");
        }
        return root;
    }

    public static Setup setup(Mapping root) {
        Problems problems = new Problems();
        List<Path> plugins = new ArrayList<>();
        root.items("plugins").forEach(plugin -> problems.attempt(() -> plugins.addAll(jars(plugin))));
        List<Alias> aliases = new ArrayList<>();
        for (Point point : Point.values()) {
            problems.attempt(() -> aliases.addAll(aliases(point, root)));
        }
        problems.throwAny();
        boolean adds = !plugins.isEmpty() || !aliases.isEmpty();
        return new Setup(
                plugins,
                aliases,
                adds ? List.of("--config", root.place().source().name()) : List.of());
    }

    /** Reads {@code {provider: ..., option: ...}}; without a provider, the name is the provider's own. */
    public static Alias alias(Point point, Scalar name, Mapping definition) {
        Map<String, String> options = new HashMap<>();
        Map<String, Location> places = new HashMap<>();
        for (Mapping.Entry entry : definition.entries()) {
            if (!entry.name().equals(PROVIDER)) {
                options.put(entry.name(), entry.value().text("the option " + Text.quote(entry.name())));
                places.put(entry.name(), entry.key().place().location());
            }
        }
        if (definition.find(PROVIDER).isEmpty()) {
            refuseMisspeltProvider(definition);
        }
        Scalar provider = definition.findScalar(PROVIDER).orElse(name);
        return new Alias(
                point,
                name.text(),
                provider.text(),
                new Options(options),
                provider.place().location(),
                places);
    }

    private static List<Alias> aliases(Point point, Mapping root) {
        String example = "Give each a name, a provider and its options, as in 'f7: {provider: modular, modulus: 7}'."
                + " What is built in needs no entry here.";
        try {
            return root.entries(point.key()).stream()
                    .map(entry -> alias(point, entry.key(), entry.value().mapping(Text.quote(entry.name()))))
                    .toList();
        } catch (InputException e) {
            throw e.suggestion().isEmpty() ? e.suggesting(example) : e;
        }
    }

    private static void refuseMisspeltProvider(Mapping definition) {
        for (Mapping.Entry entry : definition.entries()) {
            String guess = Text.didYouMean(entry.name(), List.of(PROVIDER));
            if (!guess.isEmpty()) {
                throw entry.key()
                        .error("unknown key " + Text.quote(entry.name()))
                        .suggesting(guess);
            }
        }
    }

    private static List<Path> jars(Node plugin) {
        Scalar name = plugin.scalar("a plugin");
        return Files.isDirectory(name.path()) ? List.of(name.path()) : Globs.files(name);
    }
}
