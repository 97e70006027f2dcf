package org.meadowbench.meadow.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/** Writes a term with as few brackets as keep its value, without recursion. */
final class TermPrinter {
    private static final String PLUS = " + ";
    private static final int ABBREVIATED_LENGTH = 2_000;

    /** How tightly a term binds, loosest first. */
    private enum Level {
        SUM,
        PRODUCT,
        SIGNED,
        POWER,
        ATOM
    }

    private record Part(Term term, Level needed) {}

    private final Deque<Object> pending = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    private TermPrinter(Term term) {
        pending.push(new Part(term, Level.SUM));
    }

    static String inFull(Term term, Budget budget) {
        budget.require(Limit.OUTPUT, sizeAsTree(term));
        TermPrinter printer = new TermPrinter(term);
        while (printer.advance()) {
            budget.spend(1);
        }
        return printer.text.toString();
    }

    static String abbreviate(Term term) {
        TermPrinter printer = new TermPrinter(term);
        while (printer.advance()) {
            if (printer.text.length() > ABBREVIATED_LENGTH) {
                return printer.text + "...";
            }
        }
        return printer.text.toString();
    }

    static long sizeAsTree(Term term) {
        return TermDag.of(term)
                .<Long>fold((node, sizes) -> {
                    // A selection writes its condition four times.
                    double size = node.kind() == Term.Kind.SELECT ? 10 + 3.0 * sizes.get(0) : 1;
                    for (long operand : sizes) {
                        size += (double) operand;
                    }
                    return (long) size;
                })
                .get(0);
    }

    private boolean advance() {
        Object next = pending.poll();
        if (next instanceof Part part) {
            List<Object> pieces = pieces(part);
            for (int i = pieces.size() - 1; i >= 0; i--) {
                pending.push(pieces.get(i));
            }
        } else if (next != null) {
            write(next.toString());
        }
        return next != null;
    }

    // A summand whose first factor is negative is subtracted: "a - 2*b", not "a + -2*b".
    private void write(String piece) {
        int sign = text.length() - PLUS.length();
        if (piece.startsWith("-") && sign >= 0 && text.indexOf(PLUS, sign) == sign) {
            text.replace(sign, text.length(), " - ").append(piece, 1, piece.length());
        } else {
            text.append(piece);
        }
    }

    private static List<Object> pieces(Part part) {
        Term term = part.term;
        if (level(term).compareTo(part.needed) < 0) {
            return List.of("(", new Part(term, Level.SUM), ")");
        }
        return switch (term.kind()) {
            case NUMERAL -> List.of(term.number());
            case VARIABLE -> List.of(term.name());
            case ADD -> sum(term.operand(0), term.operand(1));
            case MULTIPLY -> product(term.operand(0), term.operand(1));
            case NEGATE -> List.of("-", new Part(term.operand(0), Level.POWER));
            case INVERSE -> List.of("1/", new Part(term.operand(0), Level.POWER));
            case POWER -> List.of(new Part(term.operand(0), Level.ATOM), "^", term.number());
            case SELECT -> List.of(new Part(spelledOut(term), Level.SUM));
            case SIGN, APPLY -> call(term);
        };
    }

    private static List<Object> sum(Term left, Term right) {
        Part first = new Part(left, Level.SUM);
        if (right.kind() == Term.Kind.NEGATE) {
            return List.of(first, " - ", new Part(right.operand(0), Level.PRODUCT));
        }
        return List.of(first, PLUS, new Part(right, Level.PRODUCT));
    }

    private static List<Object> product(Term left, Term right) {
        Part first = new Part(left, Level.PRODUCT);
        return right.kind() == Term.Kind.INVERSE
                ? List.of(first, "/", new Part(right.operand(0), Level.POWER))
                : List.of(first, "*", new Part(right, Level.POWER));
    }

    private static List<Object> call(Term term) {
        List<Object> pieces = new ArrayList<>(List.of(term.operation().name()));
        for (Term operand : term.operands()) {
            pieces.add(pieces.size() == 1 ? "(" : ", ");
            pieces.add(new Part(operand, Level.SUM));
        }
        pieces.add(term.operands().isEmpty() ? "" : ")");
        return pieces;
    }

    private static Term spelledOut(Term selection) {
        Term unit = selection.operand(0).over(selection.operand(0));
        return Term.ONE.minus(unit).times(selection.operand(1)).plus(unit.times(selection.operand(2)));
    }

    private static Level level(Term term) {
        return switch (term.kind()) {
            case ADD, SELECT -> Level.SUM;
            case MULTIPLY, INVERSE -> Level.PRODUCT;
            case NEGATE -> Level.SIGNED;
            case NUMERAL -> term.number().signum() < 0 ? Level.SIGNED : Level.ATOM;
            case POWER -> Level.POWER;
            case VARIABLE, SIGN, APPLY -> Level.ATOM;
        };
    }
}
