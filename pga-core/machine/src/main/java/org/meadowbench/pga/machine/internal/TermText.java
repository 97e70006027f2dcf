package org.meadowbench.pga.machine.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Program;

/** Writes a program's term for its user. */
public final class TermText {
    private TermText() {}

    /** The term in {@code x0}, {@code x1} and so on, with the names that the user gave those inputs. */
    public static Term named(Term term, List<Input> inputs) {
        return renamed(term, inputs.stream().collect(Collectors.toMap(Input::variable, Input::name)));
    }

    /** The reverse of {@link #named}. */
    public static Term numbered(Term term, List<Input> inputs) {
        return renamed(term, inputs.stream().collect(Collectors.toMap(Input::name, Input::variable)));
    }

    /**
     * The text of a {@code .term} file. A term orders its inputs by name, so where that would move one, the inputs stay
     * numbered and a comment names them.
     */
    public static String file(Term term, List<Input> inputs, Context context) {
        Term named = named(term, inputs);
        Term names = TermDag.of(named).variables().stream().map(Term::variable).reduce(Term.ZERO, Term::plus);
        boolean inPlace = new HashSet<>(inputs)
                .containsAll(Program.of(names, context).declaredInputs().orElseThrow());
        return inPlace
                ? Terms.format(named, context.budget())
                : "// " + legend(inputs) + "\n" + Terms.format(term, context.budget());
    }

    /** As in "x0 = p, x1 = q"; empty where no input has a name of its own. */
    public static String legend(List<Input> inputs) {
        if (inputs.stream().allMatch(input -> input.name().equals(input.variable()))) {
            return "";
        }
        return inputs.stream()
                .map(input -> input.variable() + " = " + input.name())
                .collect(Collectors.joining(", "));
    }

    private static Term renamed(Term term, Map<String, String> names) {
        return TermDag.of(term)
                .<Term>fold((node, operands) -> node.kind() == Term.Kind.VARIABLE
                        ? Term.variable(names.getOrDefault(node.name(), node.name()))
                        : node.withOperands(operands))
                .get(0);
    }
}
