package org.meadowbench.plugins.notations;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.syntax.SequenceBuilder;

/**
 * The projection of a PGL program to PGA, instruction by instruction, in linear time. Every transfer of control becomes
 * a jump; the period starts at the first instruction to which one goes back.
 */
final class PglProjection {
    private static final int OUTSIDE = -1;

    private final Dialect dialect;
    private final Source source;
    private final List<PglInstruction> program;
    private final int size;
    // The instruction to which each one may jump.
    private final int[] targets;
    // Where each instruction stands in the sequence: a conditional takes two places.
    private final int[] positions;
    private int length;
    private int periodStart = Integer.MAX_VALUE;

    PglProjection(Dialect dialect, Source source, List<PglInstruction> program) {
        this.dialect = dialect;
        this.source = source;
        this.program = program;
        this.size = program.size();
        this.targets = new int[size];
        this.positions = new int[size + 1];
    }

    Sequence sequence(Budget budget) {
        if (dialect == Dialect.PGLA) {
            return repeated();
        }
        findTargets();
        matchBraces(budget);
        layOut();
        SequenceBuilder builder = new SequenceBuilder();
        for (int index = 0; index < size; index++) {
            budget.spend(1);
            project(index, builder);
        }
        while (builder.size() < length) {
            builder.add(outside());
        }
        return builder.build(Math.min(periodStart, length));
    }

    private Sequence repeated() {
        SequenceBuilder builder = new SequenceBuilder();
        for (PglInstruction instruction : program) {
            if (instruction.form() != Dialect.Form.REPEAT) {
                builder.add(instruction.payload());
                continue;
            }
            int count = clamped(instruction);
            if (count == 0 || count > builder.size()) {
                throw source.error(
                                instruction.offset(),
                                count == 0
                                        ? "this repeats no instructions"
                                        : "this repeats more than the " + Text.count(builder.size(), "instruction")
                                                + " before it")
                        .suggesting("The literature reads that in several ways, so write out the one that you mean.");
            }
            return builder.build(builder.size() - count);
        }
        return builder.build();
    }

    private void findTargets() {
        Map<BigInteger, Integer> labels = new HashMap<>();
        for (int index = 0; index < size; index++) {
            if (program.get(index).form() == Dialect.Form.LABEL) {
                labels.putIfAbsent(program.get(index).number(), index);
            }
        }
        for (int index = 0; index < size; index++) {
            PglInstruction instruction = program.get(index);
            int target =
                    switch (instruction.form()) {
                        case FORWARD -> index + clamped(instruction);
                        case BACKWARD -> index - clamped(instruction);
                        case ABSOLUTE -> clamped(instruction) - 1;
                        case GOTO -> labels.getOrDefault(instruction.number(), OUTSIDE);
                        default -> index + 1;
                    };
            targets[index] = target < 0 || target >= size ? OUTSIDE : target;
            if (instruction.isTest() && dialect.restrictsTests() && !isExit(index + 1)) {
                throw source.error(
                                instruction.offset(), "in " + dialect.title() + " a test is followed by a goto or '!'")
                        .suggesting("PGLDg has no such rule: read the file with --notation pgldg.");
            }
        }
    }

    private boolean isExit(int index) {
        return index < size
                && (program.get(index).form() == Dialect.Form.GOTO
                        || program.get(index).form() == Dialect.Form.HALT);
    }

    private void matchBraces(Budget budget) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < size; index++) {
            Dialect.Form form = program.get(index).form();
            int offset = program.get(index).offset();
            if (form == Dialect.Form.ELSE || form == Dialect.Form.END) {
                if (open.isEmpty() || program.get(open.element()).form() == form) {
                    throw source.error(offset, form.description() + " belongs to no conditional '+a {'");
                }
                targets[open.pop()] = index + 1 < size ? index + 1 : OUTSIDE;
            }
            if (form == Dialect.Form.IF || form == Dialect.Form.ELSE) {
                open.push(index);
                if (open.size() > budget.limits().get(Limit.NESTING)) {
                    throw source.error(offset, budget.limits().exceeded(Limit.NESTING));
                }
            }
        }
        if (!open.isEmpty()) {
            throw source.error(program.get(open.element()).offset(), "this brace is never closed");
        }
    }

    // Actions that run off the end need instructions there, unless the sequence is finite and that is D anyway.
    private void layOut() {
        int reach = 0;
        for (int index = 0; index < size; index++) {
            PglInstruction instruction = program.get(index);
            positions[index + 1] = positions[index] + (instruction.form() == Dialect.Form.IF ? 2 : 1);
            if (instruction.form() == Dialect.Form.ACTION) {
                reach = Math.max(reach, positions[index] + (instruction.isTest() ? 3 : 2));
            } else if (targets[index] != OUTSIDE && targets[index] < index) {
                periodStart = Math.min(periodStart, positions[targets[index]]);
            }
        }
        boolean padded = dialect.terminatesOutside() || periodStart != Integer.MAX_VALUE;
        length = Math.max(positions[size], padded ? reach : 0);
    }

    private void project(int index, SequenceBuilder builder) {
        PglInstruction instruction = program.get(index);
        if (instruction.form() == Dialect.Form.ACTION || instruction.form() == Dialect.Form.HALT) {
            builder.add(instruction.payload());
            return;
        }
        if (instruction.form() == Dialect.Form.IF) {
            boolean positive = instruction.payload().kind() == Instruction.Kind.POSITIVE_TEST;
            builder.add(Instruction.of(
                    positive ? Instruction.Kind.NEGATIVE_TEST : Instruction.Kind.POSITIVE_TEST,
                    instruction.payload().action()));
        }
        if (targets[index] == OUTSIDE) {
            builder.add(outside());
        } else {
            int distance = positions[targets[index]] - builder.size();
            builder.add(Instruction.jump(distance >= 0 ? distance : distance + length - periodStart));
        }
    }

    private Instruction outside() {
        return dialect.terminatesOutside() ? Instruction.TERMINATION : Instruction.jump(0);
    }

    /** The instruction's number, or one that is just as surely out of range. */
    private int clamped(PglInstruction instruction) {
        return instruction.number().min(BigInteger.valueOf(size + 1L)).intValue();
    }
}
