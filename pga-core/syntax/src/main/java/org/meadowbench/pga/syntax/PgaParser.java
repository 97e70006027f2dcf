package org.meadowbench.pga.syntax;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;

/** Reads a sequence into first canonical form in one pass, with a stack of its own for open brackets. */
final class PgaParser {
    private static final int FINITE = -1;

    /** An open bracket: where it stands in the text, and how many instructions came before it. */
    private record Group(int offset, int start) {}

    private final Source source;
    private final Budget budget;
    private final PgaScanner scanner;
    private final long mostInstructions;
    private final SequenceBuilder builder = new SequenceBuilder();
    private final Deque<Group> groups = new ArrayDeque<>();
    // Once there is a period, all that follows is checked and dropped (PGA3).
    private int periodStart = FINITE;

    PgaParser(Source source, Budget budget) {
        this.source = source;
        this.budget = budget;
        this.scanner = new PgaScanner(source);
        this.mostInstructions = budget.limits().get(Limit.INSTRUCTIONS);
    }

    Sequence parse() {
        if (scanner.atEnd()) {
            throw source.error(0, "the program is empty").suggesting("The shortest program is '!'.");
        }
        do {
            openGroups();
            int start = builder.size();
            add(scanner.offset(), instruction());
            powers(start);
        } while (closeGroups());
        if (!groups.isEmpty()) {
            throw source.error(groups.element().offset, "this bracket is never closed");
        }
        return periodStart == FINITE ? builder.build() : builder.build(periodStart);
    }

    private void openGroups() {
        while (scanner.peek() == '(') {
            if (groups.size() >= budget.limits().get(Limit.NESTING)) {
                throw source.error(scanner.offset(), budget.limits().exceeded(Limit.NESTING));
            }
            groups.push(new Group(scanner.offset(), builder.size()));
            scanner.skip();
        }
    }

    /** Reads up to the next instruction, and tells whether there is one. */
    private boolean closeGroups() {
        while (true) {
            boolean separated = scanner.accept(';');
            if (scanner.atEnd()) {
                return false;
            }
            if (scanner.peek() != ')') {
                if (!separated) {
                    throw withAdvice(scanner.expected("';' between instructions"));
                }
                return true;
            }
            if (groups.isEmpty()) {
                throw source.error(scanner.offset(), "this bracket closes nothing");
            }
            scanner.skip();
            powers(groups.pop().start);
        }
    }

    private Instruction instruction() {
        if (scanner.accept('!')) {
            return Instruction.TERMINATION;
        }
        if (scanner.accept('#')) {
            if (scanner.peek() == '#') {
                throw source.error(scanner.offset(), "'##' is an absolute jump or a goto, which PGA does not have")
                        .suggesting("Read the file with --notation pgld or --notation pgldg.");
            }
            return Instruction.jump(scanner.natural("the number of instructions to jump"));
        }
        if (scanner.peek() == '\\') {
            throw backslash();
        }
        Instruction.Kind kind = scanner.accept('+')
                ? Instruction.Kind.POSITIVE_TEST
                : scanner.accept('-') ? Instruction.Kind.NEGATIVE_TEST : Instruction.Kind.BASIC;
        if (!scanner.atAction()) {
            throw withAdvice(scanner.expected(kind == Instruction.Kind.BASIC ? "an instruction" : "an action to test"));
        }
        return Instruction.of(kind, scanner.action());
    }

    private InputException withAdvice(InputException error) {
        return switch (scanner.peek()) {
            case '{', '}' -> error.suggesting("Braces belong to PGLEc: read the file with --notation pglec.");
            case '=', '*', '/', '<', '>' ->
                error.suggesting("For a term or a structured program, give --notation term or --notation mdw.");
            case '\\' -> error.suggesting("LaTeX commands are not read: write instructions as in a0.cp(x0).");
            default -> error;
        };
    }

    private InputException backslash() {
        int offset = scanner.offset();
        InputException unexpected = withAdvice(scanner.expected("an instruction"));
        scanner.skip();
        boolean doubled = scanner.accept('\\');
        if (scanner.peek() != '#') {
            return unexpected;
        }
        if (doubled) {
            return source.error(offset, "'\\\\#' is the repeat instruction of PGLA")
                    .suggesting("Write (X)^w, or read the file with --notation pgla.");
        }
        return source.error(offset, "'\\#' is a backward jump in PGLB, but a forward jump when pasted from LaTeX")
                .suggesting("For a forward jump remove the backslash; for a backward one give --notation pglb.");
    }

    private void add(int offset, Instruction instruction) {
        budget.spend(1);
        if (periodStart == FINITE) {
            if (builder.size() >= mostInstructions) {
                throw tooLong(offset);
            }
            builder.add(instruction);
        }
    }

    /** Applies the exponents that follow to the instructions from a position on. */
    private void powers(int start) {
        while (scanner.peek() == '^' || scanner.atSuperscript()) {
            int offset = scanner.offset();
            if (!scanner.accept('^')) {
                repeat(start, scanner.superscript(), offset);
            } else if (!scanner.acceptOmega()) {
                repeat(start, exponent(), offset);
            } else if (periodStart == FINITE) {
                periodStart = start;
            }
        }
    }

    private BigInteger exponent() {
        boolean braced = scanner.accept('{');
        BigInteger exponent = scanner.natural("a number or 'w' after '^'");
        if (braced && !scanner.accept('}')) {
            throw scanner.expected("'}'");
        }
        return exponent;
    }

    private void repeat(int start, BigInteger times, int offset) {
        if (times.signum() == 0) {
            throw source.error(offset, "a power of a sequence starts at 1, as there is no empty sequence");
        }
        if (periodStart == FINITE) {
            long room = Math.min(mostInstructions, SequenceBuilder.MOST_INSTRUCTIONS + 1L) - start;
            if (times.compareTo(BigInteger.valueOf(room / (builder.size() - start))) > 0) {
                throw tooLong(offset);
            }
            builder.repeat(start, times.intValueExact());
        }
    }

    private InputException tooLong(int offset) {
        return source.error(offset, budget.limits().exceeded(Limit.INSTRUCTIONS));
    }
}
