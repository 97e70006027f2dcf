package org.meadowbench.meadow.rational.internal;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.meadowbench.common.FaultException;
import org.meadowbench.meadow.internal.field.Polynomials;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;

/** Factors polynomials in one variable over the rationals, by the Rings library, which only this class loads. */
public final class RationalFactors {
    private static final Polynomials<Rational> RING = new Polynomials<>(new Rationals());

    private RationalFactors() {}

    /** The distinct monic irreducible factors of a polynomial that is not constant, lowest degree first. */
    public static List<List<Rational>> of(List<Rational> polynomial) {
        if (polynomial.size() == 2) {
            return List.of(RING.monic(polynomial));
        }
        // Rings takes a power of the variable for irreducible.
        if (polynomial.stream().filter(each -> each.signum() != 0).count() == 1) {
            return List.of(RING.variable());
        }
        UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> whole = UnivariatePolynomial.create(
                Rings.Z,
                primitive(polynomial).stream()
                        .map(each -> new cc.redberry.rings.bigint.BigInteger(
                                each.numerator().toByteArray()))
                        .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
        var factors = UnivariateFactorization.FactorInZ(whole.clone());
        if (!factors.multiply().equals(whole)) {
            throw new FaultException("the library Rings factored " + whole + " wrongly");
        }
        return factors.factors.stream()
                .map(factor -> RING.monic(factor.stream()
                        .map(each -> Rational.of(new BigInteger(each.toByteArray())))
                        .toList()))
                .sorted(Comparator.<List<Rational>>comparingInt(List::size).thenComparing(Object::toString))
                .toList();
    }

    /** The multiple whose coefficients are coprime integers, the leading one positive. */
    public static List<Rational> primitive(List<Rational> polynomial) {
        List<Rational> monic = RING.monic(polynomial);
        BigInteger multiple = BigInteger.ONE;
        for (Rational each : monic) {
            multiple = multiple.multiply(each.denominator().divide(multiple.gcd(each.denominator())));
        }
        return RING.scale(monic, Rational.of(multiple));
    }
}
