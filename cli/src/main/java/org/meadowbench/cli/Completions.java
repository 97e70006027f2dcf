package org.meadowbench.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.meadowbench.workbench.internal.task.Parameter;

/** What may come next on a line of the shell. */
final class Completions {
    private final Cli cli;

    Completions(Cli cli) {
        this.cli = cli;
    }

    /** The words that can complete the one being typed after the earlier ones. */
    List<String> of(List<String> earlier, String typed) {
        return candidates(earlier, typed)
                .filter(word -> word.startsWith(typed))
                .sorted()
                .toList();
    }

    private Stream<String> candidates(List<String> earlier, String typed) {
        if (earlier.isEmpty() || earlier.equals(List.of(Grammar.HELP))) {
            return Stream.concat(cli.verbs().stream().map(Verb::name), Shell.OWN_COMMANDS.stream());
        }
        String command = earlier.get(0).equals(Shell.STEP) ? "run" : earlier.get(0);
        List<Parameter> parameters = cli.verbs().stream()
                .filter(verb -> verb.name().equals(command))
                .flatMap(verb -> verb.parameters().stream())
                .toList();
        String last = earlier.get(earlier.size() - 1);
        for (Parameter parameter : parameters) {
            if (Grammar.flag(parameter).equals(last) && parameter.kind() != Parameter.Kind.FLAG) {
                return parameter.kind() == Parameter.Kind.FILE ? files(typed) : parameter.choices().stream();
            }
        }
        return typed.startsWith("-")
                ? parameters.stream().map(Grammar::flag)
                : Stream.concat(cli.definitions().names().stream(), files(typed));
    }

    private static Stream<String> files(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        File[] entries = new File(folder.isEmpty() ? "." : folder).listFiles(file -> !file.isHidden());
        return entries == null
                ? Stream.empty()
                : Arrays.stream(entries).map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""));
    }
}
