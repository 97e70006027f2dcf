package org.meadowbench.benchmarks.flint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;

/**
 * A straight-line program as macros for the C drivers, as a careful person would write it: without copies, with each
 * value computed once, and with constants outside the loop.
 */
final class ProgramHeader {
    private final TermDag values;
    private final StringBuilder constants = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final BitSet written = new BitSet();
    private final BitSet varying = new BitSet();

    private ProgramHeader(Term result) {
        this.values = TermDag.of(result);
    }

    static String of(Executable program) {
        ProgramHeader header = new ProgramHeader(result(program));
        int result = header.values.root(0);
        header.write(result);
        return "#define INPUTS %d\n#define VALUES %d\n#define RESULT %d\n#define CONSTANTS %s\n#define BODY %s\n"
                .formatted(program.inputs().size(), header.values.size(), result, header.constants, header.body);
    }

    private static Term result(Executable program) {
        Term[] variables = new Term[program.variables().size()];
        Arrays.fill(variables, Term.ZERO);
        for (int node = Executable.START; node < program.size() - 1; node++) {
            Action action = program.action(node);
            Term focus = variables[action.focus()];
            variables[action.focus()] = switch (action.kind()) {
                case LOAD -> Term.variable("x" + action.argument());
                case OUTPUT -> variables[action.argument()];
                case ZERO -> Term.ZERO;
                case ONE -> Term.ONE;
                case NEGATE -> focus.negate();
                case INVERT -> focus.inverse();
                case ADD ->
                    focus.equals(Term.ZERO) ? variables[action.argument()] : focus.plus(variables[action.argument()]);
                case MULTIPLY ->
                    focus.equals(Term.ONE) ? variables[action.argument()] : focus.times(variables[action.argument()]);
                default ->
                    throw new IllegalArgumentException(action + " is no instruction of a straight line over a field");
            };
        }
        return variables[Executable.OUTPUT];
    }

    private void write(int node) {
        if (written.get(node)) {
            return;
        }
        written.set(node);
        Term term = values.node(node);
        switch (term.kind()) {
            case NUMERAL -> constants.append("NUMERAL(%d, %d) ".formatted(node, term.number()));
            case VARIABLE -> {
                varying.set(node);
                body.append("INPUT(%d, %s) ".formatted(node, term.name().substring(1)));
            }
            case ADD -> writeSum(node, values.operand(node, 0), values.operand(node, 1));
            case MULTIPLY -> call("MULTIPLY", node, values.operand(node, 0), values.operand(node, 1));
            default -> call(term.kind().name(), node, values.operand(node, 0));
        }
    }

    private void writeSum(int node, int left, int right) {
        if (values.node(right).kind() == Term.Kind.NEGATE) {
            call("SUBTRACT", node, left, values.operand(right, 0));
        } else if (values.node(left).kind() == Term.Kind.NEGATE) {
            call("SUBTRACT", node, right, values.operand(left, 0));
        } else {
            call("ADD", node, left, right);
        }
    }

    private void call(String macro, int node, int... operands) {
        StringJoiner call = new StringJoiner(", ", macro + "(", ") ").add(Integer.toString(node));
        for (int operand : operands) {
            write(operand);
            call.add(Integer.toString(operand));
            varying.set(node, varying.get(node) || varying.get(operand));
        }
        (varying.get(node) ? body : constants).append(call);
    }
}
