package org.meadowbench.plugins.exporters;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** Java source without branches over a small field interface, with a field to try it in. */
public final class JavaExporter implements Exporter {
    // A method holds at most 64 KiB of code and 255 parameters.
    private static final int STEPS_A_METHOD = 2_000;
    private static final int MOST_PARAMETERS = 200;

    @Override
    public String name() {
        return "java";
    }

    @Override
    public String description() {
        return "branch-free Java source over a small field interface";
    }

    @Override
    public String export(StraightLine program, Map<String, String> inputs, Context context) {
        Listing listing = Listing.prefixed(program, inputs);
        boolean small = listing.steps().size() <= STEPS_A_METHOD && inputs.size() <= MOST_PARAMETERS;
        String arguments = small
                ? IntStream.range(0, inputs.size())
                        .mapToObj(index -> ", x.get(" + index + ")")
                        .collect(Collectors.joining())
                : ", x";
        return Templates.fill(
                "program.java.txt",
                Map.of(
                        "SUMMARY", listing.summary(),
                        "OPERATIONS",
                                listing.operations().stream()
                                        .map(JavaExporter::declaration)
                                        .collect(Collectors.joining()),
                        "APPLY", small ? inOneMethod(listing) : inParts(listing, context.budget()),
                        "EXAMPLE", example(listing, arguments)));
    }

    private static String declaration(Operation operation) {
        String parameters = String.join(", ", List.of("E x", "E y").subList(0, operation.arity()));
        return "\n        E " + Listing.function(operation) + "(" + parameters + ");\n";
    }

    private static String example(Listing listing, String arguments) {
        if (!Set.of(Operation.SIGN).containsAll(listing.operations())) {
            return "";
        }
        return Templates.fill(
                listing.operations().isEmpty() ? "modular.java.txt" : "rational.java.txt",
                Map.of("COUNT", String.valueOf(listing.inputs().size()), "ARGUMENTS", arguments));
    }

    private static String inOneMethod(Listing listing) {
        StringBuilder text = new StringBuilder("    static <E> E apply(Field<E> f");
        listing.inputs().forEach(input -> text.append(", E ").append(input));
        text.append(") {\n");
        Set<Integer> declared = listing.readAsZero();
        declared.forEach(register -> text.append("        E a" + register + " = f.zero();\n"));
        for (Step step : listing.steps()) {
            String value = step.kind() == Step.Kind.LOAD ? listing.input(step) : call(step, register -> "a" + register);
            text.append(declared.add(step.focus()) ? "        E a" : "        a");
            text.append(step.focus() + " = " + value + ";\n");
        }
        String result = listing.result().isPresent() ? "a" + listing.result().getAsInt() : "f.zero()";
        return text + "        return " + result + ";\n    }\n";
    }

    private static String inParts(Listing listing, Budget budget) {
        Map<String, Integer> positions = new HashMap<>();
        listing.inputs().forEach(input -> positions.put(input, positions.size()));
        List<Integer> registers = listing.registers();
        IntFunction<String> read = register -> "a.get(" + Collections.binarySearch(registers, register) + ")";
        StringBuilder main = new StringBuilder("    static <E> E apply(Field<E> f, List<E> x) {\n"
                + "        List<E> a = new ArrayList<>(Collections.nCopies(" + registers.size() + ", f.zero()));\n");
        StringBuilder parts = new StringBuilder();
        int perPart = STEPS_A_METHOD / 2;
        List<Step> steps = listing.steps();
        for (int start = 0; start < steps.size(); start += perPart) {
            budget.spend(perPart);
            String name = "part" + start / perPart;
            main.append("        " + name + "(f, x, a);\n");
            parts.append("\n    private static <E> void " + name + "(Field<E> f, List<E> x, List<E> a) {\n");
            for (Step step : steps.subList(start, Math.min(steps.size(), start + perPart))) {
                String value = step.kind() == Step.Kind.LOAD
                        ? "x.get(" + positions.get(listing.input(step)) + ")"
                        : call(step, read);
                parts.append(
                        "        a.set(" + Collections.binarySearch(registers, step.focus()) + ", " + value + ");\n");
            }
            parts.append("    }\n");
        }
        String result =
                listing.result().isPresent() ? read.apply(listing.result().getAsInt()) : "f.zero()";
        return main + "        return " + result + ";\n    }\n" + parts;
    }

    private static String call(Step step, IntFunction<String> read) {
        return Listing.operands(step).stream()
                .map(read::apply)
                .collect(Collectors.joining(", ", "f." + Listing.function(step) + "(", ")"));
    }
}
