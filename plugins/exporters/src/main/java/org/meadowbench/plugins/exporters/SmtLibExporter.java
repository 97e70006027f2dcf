package org.meadowbench.plugins.exporters;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** The program as an SMT-LIB function {@code y} on the reals, to which a user adds assertions. */
public final class SmtLibExporter implements Exporter {
    @Override
    public String name() {
        return "smtlib";
    }

    @Override
    public String description() {
        return "an SMT-LIB function on the reals, with 1/0 = 0";
    }

    @Override
    public String export(StraightLine program, Map<String, String> inputs, Context context) {
        Listing listing = Listing.prefixed(program, inputs);
        StringBuilder text = new StringBuilder("; " + listing.summary() + "\n");
        text.append("(define-fun inverse ((x Real)) Real (ite (= x 0.0) 0.0 (/ 1.0 x)))\n");
        listing.operations().forEach(operation -> text.append(declaration(operation)));
        text.append(listing.inputs().stream()
                .map(input -> "(" + input + " Real)")
                .collect(Collectors.joining(" ", "(define-fun y (", ") Real\n")));
        Set<Integer> zeros = listing.readAsZero();
        zeros.forEach(register -> text.append("  (let ((a" + register + " 0.0))\n"));
        for (Step step : listing.steps()) {
            context.budget().spend(4);
            text.append("  (let ((a" + step.focus() + " " + value(step, listing) + "))\n");
        }
        text.append(listing.result().isPresent() ? "  a" + listing.result().getAsInt() : "  0.0");
        return text + ")".repeat(zeros.size() + listing.steps().size() + 1) + "\n";
    }

    private static String declaration(Operation operation) {
        if (operation.equals(Operation.SIGN)) {
            return "(define-fun sign ((x Real)) Real (ite (> x 0.0) 1.0 (ite (< x 0.0) (- 1.0) 0.0)))\n";
        }
        String sorts = String.join(" ", Collections.nCopies(operation.arity(), "Real"));
        return "(declare-fun " + Listing.function(operation) + " (" + sorts + ") Real)\n";
    }

    private static String value(Step step, Listing listing) {
        String head =
                switch (step.kind()) {
                    case LOAD -> listing.input(step);
                    case ZERO -> "0.0";
                    case ONE -> "1.0";
                    case NEGATE -> "-";
                    case ADD -> "+";
                    case MULTIPLY -> "*";
                    case INVERT, SIGN, APPLY -> Listing.function(step);
                };
        String operands =
                Listing.operands(step).stream().map(register -> " a" + register).collect(Collectors.joining());
        return operands.isEmpty() ? head : "(" + head + operands + ")";
    }
}
