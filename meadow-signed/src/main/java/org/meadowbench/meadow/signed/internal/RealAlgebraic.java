package org.meadowbench.meadow.signed.internal;

import java.util.List;
import org.meadowbench.meadow.rational.Rational;

/** A real algebraic number: a polynomial in the generator of a field. One number has many such forms. */
record RealAlgebraic(RealField field, List<Rational> polynomial) {
    RealAlgebraic {
        field = polynomial.size() <= 1 ? RealField.RATIONALS : field;
    }

    static RealAlgebraic of(Rational value) {
        return new RealAlgebraic(RealField.RATIONALS, RealRoot.RING.constant(value));
    }

    static RealAlgebraic of(RealRoot root) {
        return root.degree() == 1
                ? of(root.polynomial().get(0).negate())
                : new RealAlgebraic(RealField.of(root), RealRoot.RING.variable());
    }

    RealAlgebraic add(RealAlgebraic other) {
        RealField both = field.join(other.field);
        return new RealAlgebraic(both, both.arithmetic().add(in(both), other.in(both)));
    }

    RealAlgebraic multiply(RealAlgebraic other) {
        RealField both = field.join(other.field);
        return new RealAlgebraic(both, both.arithmetic().multiply(in(both), other.in(both)));
    }

    RealAlgebraic negate() {
        return new RealAlgebraic(field, field.arithmetic().negate(polynomial));
    }

    RealAlgebraic inverse() {
        return new RealAlgebraic(field, field.arithmetic().inverse(polynomial));
    }

    int signum() {
        return field.generator().signOf(polynomial);
    }

    RealRoot asRoot() {
        return field.asRoot(polynomial);
    }

    private List<Rational> in(RealField larger) {
        return larger.embed(field, polynomial);
    }

    @Override
    public String toString() {
        return asRoot().toString();
    }
}
