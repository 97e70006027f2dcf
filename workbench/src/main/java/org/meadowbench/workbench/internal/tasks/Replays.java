package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.workbench.internal.plugins.Setup;

/** The shell commands that replay witnesses. */
public final class Replays {
    private final Setup setup;

    @Inject
    Replays(Setup setup) {
        this.setup = setup;
    }

    /** Runs a program whose inputs the witness names; one that it does not name is zero. */
    public String run(Programs.Entry entry, Executable program, Witness<?> witness) {
        List<Input> inputs = program.inputs();
        Witness<?> point = witness.on(inputs.stream().map(Input::name).toList());
        boolean dense = inputs.isEmpty()
                || inputs.get(inputs.size() - 1).position().equals(BigInteger.valueOf(inputs.size() - 1L));
        return command(
                "run",
                entry.words(),
                point,
                dense ? String.join(",", point.formatted().values()) : named(point));
    }

    String claim(String claim, Witness<?> witness) {
        return command("prove", List.of(claim), witness, named(witness));
    }

    private String command(String name, List<String> subject, Witness<?> witness, String row) {
        List<String> words = new ArrayList<>(List.of(setup.launcher(), name));
        words.addAll(subject);
        words.addAll(List.of("--in", witness.meadow().name()));
        if (!row.isEmpty()) {
            words.add("--input=" + row);
        }
        words.addAll(setup.flags());
        return words.stream().map(Replays::quoted).collect(Collectors.joining(" "));
    }

    private static String named(Witness<?> witness) {
        return witness.formatted().entrySet().stream()
                .map(input -> input.getKey() + "=" + input.getValue())
                .collect(Collectors.joining(","));
    }

    private static String quoted(String word) {
        return word.matches("[A-Za-z0-9_./,:=+@%-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
    }
}
