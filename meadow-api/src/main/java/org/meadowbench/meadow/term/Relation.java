package org.meadowbench.meadow.term;

/** An equation, a disequation or an inequality. */
public record Relation(Term left, Comparison comparison, Term right) {
    public static Relation zero(Term term) {
        return new Relation(term, Comparison.EQUAL, Term.ZERO);
    }

    public static Relation nonZero(Term term) {
        return new Relation(term, Comparison.NOT_EQUAL, Term.ZERO);
    }

    public Relation negate() {
        return new Relation(left, comparison.negate(), right);
    }

    /** The left side minus the right. */
    public Term difference() {
        return right.equals(Term.ZERO) ? left : left.minus(right);
    }

    @Override
    public String toString() {
        return left + " " + comparison.symbol() + " " + right;
    }
}
