package org.meadowbench.plugins.exporters;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** The program as .mdw, one assignment for each step, which every command reads again. */
public final class MdwExporter implements Exporter {
    private static final Set<String> WORDS =
            Set.of("input", "if", "else", "while", "return", "inv", "sign", "abs", "min", "max");

    @Override
    public String name() {
        return "mdw";
    }

    @Override
    public String description() {
        return "assignments in the .mdw notation";
    }

    @Override
    public String export(StraightLine program, Map<String, String> inputs, Context context) {
        Set<String> reserved = new HashSet<>(WORDS);
        program.steps().stream()
                .filter(step -> step.kind() == Step.Kind.APPLY)
                .forEach(step -> reserved.add(step.operation().name()));
        Listing listing = new Listing(program, inputs, "", reserved);
        String stem = freeStem(listing.inputs());
        StringBuilder text = new StringBuilder("// " + listing.summary() + "\n");
        text.append(inputs.isEmpty() ? "" : "input " + String.join(", ", listing.inputs()) + ";\n");
        listing.readAsZero().forEach(register -> text.append(stem + register + " = 0;\n"));
        for (Step step : listing.steps()) {
            context.budget().spend(16);
            Term value = step.kind() == Step.Kind.LOAD
                    ? Term.variable(listing.input(step))
                    : step.value(register -> Term.variable(stem + register));
            text.append(stem + step.focus() + " = " + value + ";\n");
        }
        return text + "return "
                + (listing.result().isPresent() ? stem + listing.result().getAsInt() : "0") + ";\n";
    }

    /** What the names of the auxiliary variables start with, so that none is an input's. */
    private static String freeStem(List<String> inputs) {
        Set<String> taken =
                inputs.stream().map(input -> input.replaceAll("[0-9]+$", "#")).collect(Collectors.toSet());
        return Stream.iterate("a", stem -> stem.equals("a") ? "r" : stem + "r")
                .filter(stem -> !taken.contains(stem + "#"))
                .findFirst()
                .orElseThrow();
    }
}
