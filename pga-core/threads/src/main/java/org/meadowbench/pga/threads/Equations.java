package org.meadowbench.pga.threads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.internal.OutputMeter;

/** Chooses the states that get an equation, and writes the equations. */
final class Equations {
    private static final int UNNAMED = -1;
    // This also bounds the recursion in writing one equation.
    private static final int MOST_ACTIONS_AN_EQUATION = 6;

    private final ThreadGraph thread;
    private final int[] numbers;

    Equations(ThreadGraph thread) {
        this.thread = thread;
        this.numbers = new int[thread.size()];
        BitSet named = shared();
        nameLongParts(named);
        int count = 0;
        for (int state = 0; state < numbers.length; state++) {
            numbers[state] = state == ThreadGraph.START || (named.get(state) && acts(state)) ? count++ : UNNAMED;
        }
    }

    String name(int state) {
        return numbers[state] == UNNAMED ? "" : "T" + numbers[state];
    }

    List<String> write(Budget budget) {
        budget.require(Limit.OUTPUT, thread.size());
        Writer writer = new Writer(budget);
        List<String> equations = new ArrayList<>();
        for (int state = 0; state < numbers.length; state++) {
            if (numbers[state] != UNNAMED) {
                equations.add(writer.equation(state));
            }
        }
        return Collections.unmodifiableList(equations);
    }

    private BitSet shared() {
        BitSet used = new BitSet();
        BitSet shared = new BitSet();
        used.set(ThreadGraph.START);
        for (int state = 0; state < numbers.length; state++) {
            (used.get(thread.onTrue(state)) ? shared : used).set(thread.onTrue(state));
            if (branches(state)) {
                (used.get(thread.onFalse(state)) ? shared : used).set(thread.onFalse(state));
            }
        }
        return shared;
    }

    // A state that is used once has a higher number than its user, so one pass tells each whose equation it is in.
    private void nameLongParts(BitSet named) {
        byte[] counts = new byte[numbers.length];
        int[] owners = new int[numbers.length];
        for (int state = 0; state < numbers.length; state++) {
            if (!acts(state)) {
                continue;
            }
            if (named.get(state) || counts[owners[state]] == MOST_ACTIONS_AN_EQUATION) {
                named.set(state);
                owners[state] = state;
            }
            counts[owners[state]]++;
            owners[Math.max(state, thread.onTrue(state))] = owners[state];
            owners[Math.max(state, thread.onFalse(state))] = owners[state];
        }
    }

    private boolean acts(int state) {
        return thread.kind(state) == ThreadGraph.Kind.ACTION;
    }

    private boolean branches(int state) {
        return thread.onTrue(state) != thread.onFalse(state);
    }

    private final class Writer {
        private final @Nullable String[] spellings = new String[thread.actions().size()];
        private final StringBuilder text = new StringBuilder();
        private final OutputMeter meter;

        Writer(Budget budget) {
            this.meter = new OutputMeter(budget);
        }

        String equation(int state) {
            text.setLength(0);
            text.append(name(state)).append(" = ");
            body(state);
            return text.toString();
        }

        private void body(int state) {
            if (!acts(state)) {
                text.append(thread.kind(state) == ThreadGraph.Kind.STOP ? 'S' : 'D');
            } else if (branches(state)) {
                operand(thread.onTrue(state));
                text.append(" <| ").append(action(state)).append(" |> ");
                operand(thread.onFalse(state));
            } else {
                text.append(action(state)).append(" o ");
                operand(thread.onTrue(state));
            }
        }

        private void operand(int state) {
            if (numbers[state] != UNNAMED) {
                text.append(name(state));
            } else {
                text.append(branches(state) ? "(" : "");
                body(state);
                text.append(branches(state) ? ")" : "");
            }
        }

        private String action(int state) {
            String spelling = spellings[thread.actionIndex(state)];
            if (spelling == null) {
                spelling = Instruction.basic(thread.action(state)).toString();
                spellings[thread.actionIndex(state)] = spelling;
            }
            meter.accept(spelling.length());
            return spelling;
        }
    }
}
