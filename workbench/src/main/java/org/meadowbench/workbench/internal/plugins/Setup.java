package org.meadowbench.workbench.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is added to the extensions on the class path.
 *
 * @param plugins jars, or folders of jars
 * @param flags the command-line words that give this setup again, for commands that replay a witness
 * @param launcher the word that starts such a command
 */
public record Setup(List<Path> plugins, List<Alias> aliases, List<String> flags, String launcher) {
    public Setup {
        plugins = List.copyOf(plugins);
        aliases = List.copyOf(aliases);
        flags = List.copyOf(flags);
    }

    public Setup(List<Path> plugins, List<Alias> aliases, List<String> flags) {
        this(plugins, aliases, flags, System.getProperty("meadow.command", "meadow"));
    }

    public static Setup empty() {
        return new Setup(List.of(), List.of(), List.of());
    }

    public Setup withPlugin(Path jarOrFolder) {
        return and(new Setup(List.of(jarOrFolder), List.of(), List.of("--plugin", jarOrFolder.toString())));
    }

    public Setup and(Setup other) {
        return new Setup(
                join(plugins, other.plugins), join(aliases, other.aliases), join(flags, other.flags), launcher);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
