package org.meadowbench.analysis.internal.deciding;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;

/**
 * The inputs of two programs together.
 *
 * @param variables the variable of each
 * @param names what the user calls each: as in the first program, where that has it
 * @param left the variable of each input of the first program
 */
public record SharedInputs(List<String> variables, List<String> names, List<String> left, List<String> right) {
    /** Matches them by name between two terms, and otherwise by position. */
    public static SharedInputs of(Executable left, Executable right) {
        boolean byName =
                left.program().term().isPresent() && right.program().term().isPresent();
        Function<Input, String> key = byName ? Input::name : Input::variable;
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Executable executable : List.of(left, right)) {
            for (Input input : executable.inputs()) {
                names.computeIfAbsent(key.apply(input), unseen -> unused(input.name(), taken));
            }
        }
        return new SharedInputs(
                List.copyOf(names.keySet()),
                List.copyOf(names.values()),
                left.inputs().stream().map(key).toList(),
                right.inputs().stream().map(key).toList());
    }

    private static String unused(String name, Set<String> taken) {
        String free = name;
        while (!taken.add(free)) {
            free += "_";
        }
        return free;
    }
}
