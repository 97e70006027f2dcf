package org.meadowbench.workbench.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A task as users see it. The command line, the interactive shell and experiment steps are all made from these.
 *
 * @param verdictField the field that is {@code unknown} when a limit is reached; empty where there is none
 * @param examples arguments that show the command at work in a checkout
 * @param fields the fields that its answers can have, by which a misspelt expectation is known; empty where not listed
 */
public record Command(
        String name,
        String summary,
        Subjects subjects,
        List<Parameter> ownParameters,
        String verdictField,
        List<String> examples,
        Class<? extends Task> task,
        List<String> fields) {
    /** What the command is asked about. */
    public enum Subjects {
        NONE,
        /** Any number of programs, each answered on its own. */
        PROGRAMS,
        TWO_PROGRAMS,
        /** Texts or files with one claim a line. */
        CLAIMS,
        /** Texts that are the names of meadows. */
        MEADOWS
    }

    public Command(
            String name,
            String summary,
            Subjects subjects,
            List<Parameter> ownParameters,
            String verdictField,
            List<String> examples,
            Class<? extends Task> task) {
        this(name, summary, subjects, ownParameters, verdictField, examples, task, List.of());
    }

    /** This command with a list of its answers' fields, apart from {@code source}, {@code reason} and {@code error}. */
    public Command answering(String... own) {
        return new Command(name, summary, subjects, ownParameters, verdictField, examples, task, List.of(own));
    }

    /** Its own options, then the timeout and the limits. */
    public List<Parameter> parameters() {
        return Stream.concat(ownParameters.stream(), LimitParameters.ALL.stream())
                .toList();
    }

    public Optional<Parameter> parameter(String option) {
        return parameters().stream().filter(each -> each.name().equals(option)).findFirst();
    }
}
