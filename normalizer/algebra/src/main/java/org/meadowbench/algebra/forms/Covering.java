package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Makes few cases of the leaves of a decision tree, as two-level logic is minimised. It takes the most general piece
 * that is not yet covered and widens its region, literal by literal, for as long as its value stays right and it meets
 * no earlier case. Past a fixed number of questions to the theory, the pieces that are left stay as they are.
 */
final class Covering {
    /** A region on which the term has this value, whose denominator is not zero there. */
    record Piece(Region region, Fraction value) {}

    private static final int MOST_QUESTIONS = 4_000;
    private static final long WORK_A_QUESTION = 2_000_000;

    private final List<Leaf> leaves;
    private final Algebra algebra;
    private final int lastQuestion;
    private final List<Piece> cases = new ArrayList<>();
    private final Map<List<Fraction>, Fraction> differences = new HashMap<>();

    Covering(List<Leaf> leaves, Algebra algebra) {
        this.leaves = leaves;
        this.algebra = algebra;
        this.lastQuestion = algebra.regions().asked() + MOST_QUESTIONS;
    }

    List<Piece> cover() {
        List<Piece> open = new ArrayList<>();
        leaves.forEach(leaf -> open.add(new Piece(leaf.region(), leaf.value())));
        while (!open.isEmpty() && algebra.regions().asked() < lastQuestion) {
            Piece seed = Collections.min(
                    open, Comparator.comparingInt(piece -> piece.region().equations()));
            open.remove(seed);
            Piece widened = widen(seed);
            cases.add(widened);
            List<Piece> rest = open.stream()
                    .flatMap(piece -> outside(piece, widened.region()))
                    .toList();
            open.clear();
            open.addAll(rest);
        }
        return Stream.concat(cases.stream(), open.stream()).map(this::simplify).toList();
    }

    private Piece widen(Piece seed) {
        Fraction value = seed.value();
        Region region = seed.region().and(new Literal(divisors(value), Literal.NOT_ZERO));
        for (Literal literal : region.literals()) {
            region = widen(region, literal.with(Literal.ANY), value);
        }
        int[] signs = algebra.theory().isOrdered()
                ? new int[] {Literal.ZERO, Literal.POSITIVE, Literal.NEGATIVE}
                : new int[0];
        for (Literal literal : region.literals()) {
            for (int sign : signs) {
                region = widen(region, literal.with(region.signsOf(literal.factors()) | sign), value);
            }
        }
        return new Piece(region, value);
    }

    private Region widen(Region region, Literal weaker, Fraction value) {
        Region wider = region.replacing(weaker);
        boolean allowed = !wider.equals(region)
                && divisors(value).stream().allMatch(factor -> isEmpty(wider.and(Literal.of(factor, Literal.ZERO))))
                && cases.stream().allMatch(earlier -> isEmpty(wider.and(earlier.region())))
                && leaves.stream().allMatch(leaf -> agrees(leaf, wider, value));
        return allowed ? wider : region;
    }

    private boolean agrees(Leaf leaf, Region region, Fraction value) {
        Region both = region.and(leaf.region());
        if (leaf.value().equals(value) || both.isPlainlyEmpty()) {
            return true;
        }
        Fraction difference = differences.computeIfAbsent(
                List.of(value, leaf.value()),
                pair -> algebra.add(value, leaf.value().negate()).numerator());
        return difference.isZero() || isEmpty(both.and(new Literal(difference.factors(), Literal.NOT_ZERO)));
    }

    private Stream<Piece> outside(Piece piece, Region covered) {
        if (piece.region().and(covered).isPlainlyEmpty()) {
            return Stream.of(piece);
        }
        return covered.complement().stream()
                .map(piece.region()::and)
                .filter(part -> !algebra.regions().isEmpty(part, Long.MAX_VALUE))
                .map(part -> new Piece(part, piece.value()));
    }

    /** Uses the equations of a case where they make its value shorter. */
    private Piece simplify(Piece piece) {
        Fraction value = piece.value();
        for (Literal literal : piece.region().literals()) {
            if (literal.signs() == Literal.ZERO && literal.factors().size() == 1) {
                value = shortest(value, literal.factors().get(0));
            }
        }
        return new Piece(piece.region(), value);
    }

    private Fraction shortest(Fraction value, Polynomial zero) {
        Budget budget = algebra.budget();
        List<UnaryOperator<Polynomial>> rewritings = new ArrayList<>();
        if (zero.isConstant()) {
            rewritings.add(factor -> factor.modulo(zero.constantTerm()));
        }
        zero.variables().stream()
                .filter(variable -> zero.degreeIn(variable) == 1)
                .forEach(variable -> {
                    Polynomial slope = zero.coefficientsIn(variable).getOrDefault(1, Polynomial.ZERO);
                    if (slope.isConstant() && slope.constantTerm().abs().equals(BigInteger.ONE)) {
                        Polynomial solution =
                                Polynomial.variable(variable).minus(zero.times(slope.constantTerm()), budget);
                        rewritings.add(factor -> factor.substitute(variable, solution, budget));
                    }
                });
        return Stream.concat(
                        Stream.of(value),
                        rewritings.stream()
                                .map(change -> algebra.map(value, change).cancel(factor -> true)))
                .min(Comparator.comparingLong(Fraction::size))
                .orElse(value);
    }

    private List<Polynomial> divisors(Fraction value) {
        return value.below().keySet().stream()
                .filter(factor -> !algebra.isUnit(factor))
                .toList();
    }

    private boolean isEmpty(Region region) {
        return algebra.regions().isEmpty(region, WORK_A_QUESTION);
    }
}
