package org.meadowbench.workbench.internal.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;

/** The keys of a step, which follow from its command's description. */
final class StepKeys {
    static final String INPUT = "input";
    static final String INPUTS = "inputs";
    static final String PROGRAMS = "programs";
    static final String AGAINST = "against";
    static final String CLAIMS = "claims";
    static final String MEADOWS = "meadows";
    static final String EXPECT = "expect";
    static final String NAME = "name";

    /** Options that say how a file is read, and so stand with the program and not in the step. */
    static final List<String> READING = List.of("notation", NAME, "result");

    static final Map<String, String> GUESSES = Map.of(
            "task", "command",
            "meadow", "in",
            "meadows", "in",
            "theory", "over",
            "theories", "over",
            "strategies", "strategy",
            "expected", EXPECT,
            "file", PROGRAMS,
            "files", PROGRAMS);

    private static final List<String> STEP_ONLY = List.of("command", "description", "cases", "compare");

    private StepKeys() {}

    static List<String> ofStep(Command command) {
        return Stream.concat(STEP_ONLY.stream(), ofCase(command).stream()).toList();
    }

    static List<String> ofCase(Command command) {
        List<String> keys = new ArrayList<>(List.of(NAME, EXPECT));
        keys.addAll(subjects(command));
        if (takesInputs(command)) {
            keys.addAll(List.of(INPUT, INPUTS));
        }
        axes(command).forEach(parameter -> keys.add(parameter.name()));
        return keys;
    }

    static List<String> subjects(Command command) {
        return switch (command.subjects()) {
            case NONE -> List.of();
            case PROGRAMS -> List.of(PROGRAMS);
            case TWO_PROGRAMS -> List.of(PROGRAMS, AGAINST);
            case CLAIMS -> List.of(CLAIMS);
            case MEADOWS -> List.of(MEADOWS);
        };
    }

    static boolean takesInputs(Command command) {
        return command.subjects() == Command.Subjects.PROGRAMS
                && command.parameter(INPUT).isPresent();
    }

    /** The options for which a list of values multiplies the cells. */
    static List<Parameter> axes(Command command) {
        return command.parameters().stream()
                .filter(parameter -> !READING.contains(parameter.name()))
                .filter(parameter ->
                        !takesInputs(command) || !List.of(INPUT, INPUTS).contains(parameter.name()))
                .toList();
    }
}
