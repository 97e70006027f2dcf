package org.meadowbench.plugins.exporters;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** C99 source without branches over a small field interface, with a field to try it in. */
public final class CExporter implements Exporter {
    @Override
    public String name() {
        return "c";
    }

    @Override
    public String description() {
        return "branch-free C source over a small field interface";
    }

    @Override
    public String export(StraightLine program, Map<String, String> inputs, Context context) {
        Listing listing = Listing.prefixed(program, inputs);
        String field = listing.operations().isEmpty()
                ? "modular.c.txt"
                : listing.operations().equals(Set.of(Operation.SIGN)) ? "double.c.txt" : "missing.c.txt";
        String parameters =
                listing.inputs().stream().map(input -> "field_t " + input).collect(Collectors.joining(", "));
        return Templates.fill(
                "program.c.txt",
                Map.of(
                        "SUMMARY", listing.summary(),
                        "OPERATIONS",
                                listing.operations().stream()
                                        .map(CExporter::declaration)
                                        .collect(Collectors.joining()),
                        "FIELD", Templates.read(field),
                        "PARAMETERS", inputs.isEmpty() ? "void" : parameters,
                        "BODY", body(listing, context.budget()),
                        "COUNT", String.valueOf(inputs.size()),
                        "ARGUMENTS",
                                IntStream.rangeClosed(1, inputs.size())
                                        .mapToObj(index -> "field_parse(argv[" + index + "])")
                                        .collect(Collectors.joining(", "))));
    }

    private static String declaration(Operation operation) {
        String parameters = String.join(", ", List.of("x", "y").subList(0, operation.arity()));
        return ", field_" + Listing.function(operation) + "(" + parameters + ")";
    }

    private static String body(Listing listing, Budget budget) {
        StringBuilder text = new StringBuilder();
        Set<String> unused = new LinkedHashSet<>(listing.inputs());
        Set<Integer> declared = listing.readAsZero();
        declared.forEach(register -> text.append("    field_t a" + register + " = field_zero();\n"));
        for (Step step : listing.steps()) {
            budget.spend(4);
            String value = step.kind() == Step.Kind.LOAD ? listing.input(step) : call(step);
            unused.remove(value);
            text.append(declared.add(step.focus()) ? "    field_t a" : "    a");
            text.append(step.focus() + " = " + value + ";\n");
        }
        unused.forEach(input -> text.append("    (void) " + input + ";\n"));
        String result = listing.result().isPresent() ? "a" + listing.result().getAsInt() : "field_zero()";
        return text + "    return " + result + ";\n";
    }

    private static String call(Step step) {
        return Listing.operands(step).stream()
                .map(register -> "a" + register)
                .collect(Collectors.joining(", ", "field_" + Listing.function(step) + "(", ")"));
    }
}
