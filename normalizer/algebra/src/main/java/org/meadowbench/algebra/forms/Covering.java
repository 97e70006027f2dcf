package org.meadowbench.algebra.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * Makes few cases of the leaves of a decision tree, as two-level logic is minimised. It takes the most general piece
 * that is not yet covered and widens its region, literal by literal, for as long as its value stays right and it meets
 * no earlier case. Past a fixed number of questions to the theory, the pieces that are left stay as they are.
 */
final class Covering {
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
        while (!open.isEmpty() && mayAsk()) {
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
        cases.addAll(open);
        return new Tidying(algebra, this::isEmpty, this::mayAsk).tidy(cases);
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

    private List<Polynomial> divisors(Fraction value) {
        return value.below().keySet().stream()
                .filter(factor -> !algebra.isUnit(factor))
                .toList();
    }

    private boolean mayAsk() {
        return algebra.regions().asked() < lastQuestion;
    }

    private boolean isEmpty(Region region) {
        return algebra.regions().isEmpty(region, WORK_A_QUESTION);
    }
}
