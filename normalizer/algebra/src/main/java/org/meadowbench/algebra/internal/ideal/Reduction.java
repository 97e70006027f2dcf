package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/** Divides one polynomial by a basis without fractions, at a logarithmic cost for each term that is touched. */
final class Reduction {
    private final List<Member> basis;
    private final Characteristic characteristic;
    private final Budget budget;
    private final TreeMap<Monomial, BigInteger> rest = new TreeMap<>();
    private final Map<Monomial, BigInteger> remainder = new HashMap<>();
    private final BitSet ancestors = new BitSet();
    private BigInteger scale = BigInteger.ONE;

    Reduction(List<Member> basis, Characteristic characteristic, Budget budget) {
        this.basis = basis;
        this.characteristic = characteristic;
        this.budget = budget;
    }

    /** Adds a multiple of a polynomial to what is to be divided. */
    Reduction add(Polynomial polynomial, BigInteger factor, Monomial shift) {
        addTerms(polynomial, 0, factor, shift);
        return this;
    }

    /** The remainder of {@link #scale} times the dividend. */
    Polynomial remainder() {
        for (Map.Entry<Monomial, BigInteger> top = rest.pollLastEntry(); top != null; top = rest.pollLastEntry()) {
            BigInteger value = characteristic.residue(top.getValue());
            if (value.signum() == 0) {
                continue;
            }
            Member divisor = divisorOf(top.getKey());
            if (divisor == null) {
                remainder.put(top.getKey(), value);
            } else {
                cancel(top.getKey(), value, divisor);
            }
        }
        PolynomialBuilder result = new PolynomialBuilder();
        remainder.forEach(result::add);
        return result.build();
    }

    BigInteger scale() {
        return scale;
    }

    /** The members on which the remainder rests. */
    BitSet ancestors() {
        return ancestors;
    }

    private @Nullable Member divisorOf(Monomial monomial) {
        budget.spend(2L + basis.size() / 8);
        Member best = null;
        for (Member member : basis) {
            if (member.lead().divides(monomial)
                    && (best == null
                            || member.polynomial().size() < best.polynomial().size())) {
                best = member;
            }
        }
        return best;
    }

    private void cancel(Monomial monomial, BigInteger value, Member divisor) {
        BigInteger leading = divisor.polynomial().coefficient(0);
        BigInteger common = leading.equals(BigInteger.ONE) ? leading : leading.gcd(value);
        if (!common.equals(leading)) {
            BigInteger factor = leading.divide(common);
            budget.require(Limit.NUMBER_BITS, value.bitLength());
            budget.spend((rest.size() + remainder.size() + 8L) * cost(value, factor));
            rest.replaceAll((key, coefficient) -> coefficient.multiply(factor));
            remainder.replaceAll((key, coefficient) -> coefficient.multiply(factor));
            scale = scale.multiply(factor);
        }
        ancestors.or(divisor.ancestors());
        addTerms(divisor.polynomial(), 1, value.divide(common).negate(), monomial.over(divisor.lead()));
    }

    private void addTerms(Polynomial polynomial, int from, BigInteger factor, Monomial shift) {
        if (!polynomial.isZero()) {
            budget.spend(polynomial.size() * (4 + cost(factor, polynomial.coefficient(0))));
        }
        for (int i = from; i < polynomial.size(); i++) {
            rest.merge(
                    shift.times(polynomial.monomial(i)), factor.multiply(polynomial.coefficient(i)), BigInteger::add);
        }
        Polynomial.requireRoomFor(rest.size());
    }

    private static long cost(BigInteger left, BigInteger right) {
        return 1 + (left.bitLength() / 64 + 1L) * (right.bitLength() / 64 + 1L) / 8;
    }
}
