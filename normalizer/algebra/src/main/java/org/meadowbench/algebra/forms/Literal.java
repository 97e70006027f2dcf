package org.meadowbench.algebra.forms;

import java.util.List;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.meadow.term.Comparison;

/**
 * That a product of distinct factors has one of some signs. Without an order, a product that is not zero counts as
 * having both signs.
 *
 * @param signs a set of the bits {@link #NEGATIVE}, {@link #ZERO} and {@link #POSITIVE}
 */
record Literal(List<Polynomial> factors, int signs) {
    static final int NEGATIVE = 1;
    static final int ZERO = 2;
    static final int POSITIVE = 4;
    static final int NOT_ZERO = NEGATIVE | POSITIVE;
    static final int ANY = NOT_ZERO | ZERO;

    Literal {
        factors = factors.stream().sorted().toList();
    }

    static Literal of(Polynomial factor, int signs) {
        return new Literal(List.of(factor), signs);
    }

    /** The signs of the negations of numbers with these. */
    static int mirror(int signs) {
        return (signs & ZERO) | (signs & NEGATIVE) << 2 | (signs & POSITIVE) >> 2;
    }

    Literal with(int otherSigns) {
        return new Literal(factors, otherSigns);
    }

    Literal negate() {
        return with(ANY & ~signs);
    }

    boolean isStrict() {
        return signs == NEGATIVE || signs == POSITIVE;
    }

    long size() {
        return Fraction.unit(factors).size();
    }

    Comparison comparison() {
        return switch (signs) {
            case ZERO -> Comparison.EQUAL;
            case NOT_ZERO -> Comparison.NOT_EQUAL;
            case NEGATIVE -> Comparison.LESS;
            case POSITIVE -> Comparison.GREATER;
            case NEGATIVE | ZERO -> Comparison.LESS_OR_EQUAL;
            case POSITIVE | ZERO -> Comparison.GREATER_OR_EQUAL;
            default -> throw new IllegalStateException("all signs or none are no comparison");
        };
    }
}
