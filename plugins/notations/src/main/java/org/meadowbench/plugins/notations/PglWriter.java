package org.meadowbench.plugins.notations;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.syntax.internal.OutputMeter;
import org.meadowbench.pga.threads.ThreadGraph;

/**
 * Writes a sequence in a dialect. PGLA gets the very sequence. The others get the layout of its thread, in which no
 * jump is chained, nothing runs off the end, and each test is followed by a jump or {@code !}, as PGLE demands.
 */
final class PglWriter {
    private static final int LINE_WIDTH = 100;

    private final Dialect dialect;
    private final Sequence sequence;
    private final OutputMeter meter;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> spellings = new HashMap<>();
    // The label of each position, or -1. The one after the last position is a loop that stands for D.
    private final int[] labels;
    private int lineStart;

    PglWriter(Dialect dialect, Sequence sequence, Budget budget) {
        this.dialect = dialect;
        this.sequence =
                dialect == Dialect.PGLA ? sequence : ThreadGraph.of(sequence).toSequence();
        this.meter = new OutputMeter(budget);
        this.labels = new int[this.sequence.length() + 1];
    }

    String write() {
        numberLabels();
        for (int position = 0; position < sequence.length(); position++) {
            label(position);
            add(spell(position));
        }
        if (label(sequence.length())) {
            add("##L" + labels[sequence.length()]);
        }
        if (dialect == Dialect.PGLA && !sequence.isFinite()) {
            add("\\\\#" + sequence.periodLength());
        }
        return text.toString();
    }

    private void numberLabels() {
        BitSet targets = new BitSet();
        for (int position = 0; position < sequence.length() && dialect.has(Dialect.Form.LABEL); position++) {
            if (sequence.kind(position) == Instruction.Kind.JUMP) {
                targets.set(labelled(position));
            }
        }
        int count = 0;
        for (int position = 0; position < labels.length; position++) {
            labels[position] = targets.get(position) ? count++ : -1;
        }
    }

    private boolean label(int position) {
        if (labels[position] >= 0) {
            add("L" + labels[position], true);
        }
        return labels[position] >= 0;
    }

    private String spell(int position) {
        return switch (sequence.kind(position)) {
            case BASIC -> action(position);
            case POSITIVE_TEST -> "+" + action(position);
            case NEGATIVE_TEST -> "-" + action(position);
            case JUMP -> jump(position);
            case TERMINATION ->
                dialect == Dialect.PGLC ? "#" + (sequence.length() - position) : dialect == Dialect.PGLD ? "##0" : "!";
        };
    }

    private String action(int position) {
        return spellings.computeIfAbsent(
                sequence.get(position).action(),
                action -> dialect.has(Dialect.Form.LABEL) && action.matches("L[0-9]+")
                        ? '"' + action + '"'
                        : Instruction.basic(action).toString());
    }

    private String jump(int position) {
        return switch (dialect) {
            case PGLA -> sequence.get(position).toString();
            case PGLB, PGLC -> (target(position) < position ? "\\#" : "#") + Math.abs(target(position) - position);
            case PGLD -> "##" + (target(position) + 1);
            case PGLDG, PGLE, PGLEC -> "##L" + labels[labelled(position)];
        };
    }

    private int target(int position) {
        return sequence.advance(position, sequence.get(position).counter().intValueExact());
    }

    private int labelled(int position) {
        return target(position) == position ? sequence.length() : target(position);
    }

    private void add(String instruction) {
        add(instruction, text.length() - lineStart + instruction.length() + "; ;".length() > LINE_WIDTH);
    }

    private void add(String instruction, boolean onNewLine) {
        meter.accept(instruction.length());
        if (text.length() > 0) {
            text.append(onNewLine ? ";\n" : "; ");
            lineStart = onNewLine ? text.length() : lineStart;
        }
        text.append(instruction);
    }
}
