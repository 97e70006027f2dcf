package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;

/**
 * An immutable polynomial with integer coefficients, its terms in falling order of {@link Monomial}. The variables are
 * numbers, to which {@link Indeterminates} gives meaning. What costs more than linear time spends from a budget.
 */
public final class Polynomial implements Comparable<Polynomial> {
    public static final Polynomial ZERO = new Polynomial(new Monomial[0], new BigInteger[0], 0);
    public static final Polynomial ONE = constant(1);

    // Keeps one polynomial within about 150 MB.
    private static final int MAX_TERMS = 600_000;

    private final Monomial[] monomials;
    private final BigInteger[] coefficients;
    private final int hash;

    /** Takes over the first terms of the arrays, which are in falling order and not zero. */
    Polynomial(Monomial[] monomials, BigInteger[] coefficients, int size) {
        requireRoomFor(size);
        this.monomials = size == monomials.length ? monomials : Arrays.copyOf(monomials, size);
        this.coefficients = size == coefficients.length ? coefficients : Arrays.copyOf(coefficients, size);
        this.hash = 31 * Arrays.hashCode(this.monomials) + Arrays.hashCode(this.coefficients);
    }

    public static Polynomial constant(long value) {
        return constant(BigInteger.valueOf(value));
    }

    public static Polynomial constant(BigInteger value) {
        return term(value, Monomial.ONE);
    }

    public static Polynomial variable(int variable) {
        return term(BigInteger.ONE, Monomial.of(variable, 1));
    }

    public static Polynomial term(BigInteger coefficient, Monomial monomial) {
        return new Polynomial(
                new Monomial[] {monomial}, new BigInteger[] {coefficient}, Math.abs(coefficient.signum()));
    }

    /** The number of terms; term 0 is the leading one. */
    public int size() {
        return monomials.length;
    }

    public Monomial monomial(int index) {
        return monomials[index];
    }

    public BigInteger coefficient(int index) {
        return coefficients[index];
    }

    public boolean isZero() {
        return size() == 0;
    }

    public boolean isConstant() {
        return degree() == 0;
    }

    public BigInteger constantTerm() {
        return !isZero() && monomials[size() - 1].degree() == 0 ? coefficients[size() - 1] : BigInteger.ZERO;
    }

    /** The total degree; 0 for every constant. */
    public int degree() {
        return isZero() ? 0 : monomials[0].degree();
    }

    public int degreeIn(int variable) {
        int degree = 0;
        for (Monomial monomial : monomials) {
            degree = Math.max(degree, monomial.degreeIn(variable));
        }
        return degree;
    }

    public BitSet variables() {
        BitSet variables = new BitSet();
        for (Monomial monomial : monomials) {
            for (int i = 0; i < monomial.width(); i++) {
                variables.set(monomial.variable(i));
            }
        }
        return variables;
    }

    /** The length of the longest coefficient. */
    public int bits() {
        int bits = 0;
        for (BigInteger coefficient : coefficients) {
            bits = Math.max(bits, coefficient.bitLength());
        }
        return bits;
    }

    public Polynomial plus(Polynomial other, Budget budget) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        int room = size() + other.size();
        budget.spend(1 + room / 2);
        Monomial[] sumMonomials = new Monomial[room];
        BigInteger[] sums = new BigInteger[room];
        int length = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int order = i == size() ? -1 : j == other.size() ? 1 : monomials[i].compareTo(other.monomials[j]);
            sumMonomials[length] = order >= 0 ? monomials[i] : other.monomials[j];
            sums[length] = order > 0
                    ? coefficients[i++]
                    : order < 0 ? other.coefficients[j++] : coefficients[i++].add(other.coefficients[j++]);
            length += Math.abs(sums[length].signum());
        }
        return new Polynomial(sumMonomials, sums, length);
    }

    public Polynomial minus(Polynomial other, Budget budget) {
        return plus(other.negate(), budget);
    }

    public Polynomial negate() {
        return mapCoefficients(BigInteger::negate);
    }

    public Polynomial times(BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? this : mapCoefficients(factor::multiply);
    }

    public Polynomial times(Monomial factor) {
        return factor.degree() == 0 ? this : mapMonomials(factor::times);
    }

    public Polynomial times(Polynomial other, Budget budget) {
        if (size() == 1 && bits() < Long.SIZE) {
            budget.spend(1L + other.size());
            return other.times(monomials[0]).times(coefficients[0]);
        }
        if (other.size() == 1 && other.bits() < Long.SIZE) {
            return other.times(this, budget);
        }
        return new PolynomialBuilder().addProduct(this, other, budget).build();
    }

    public Polynomial power(int exponent, Budget budget) {
        Polynomial product = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            product = product.times(product, budget);
            product = (exponent & bit) == 0 ? product : product.times(this, budget);
        }
        return product;
    }

    /** The gcd of the coefficients with the sign of the leading one; 0 for zero. */
    public BigInteger content() {
        BigInteger gcd = BigInteger.ZERO;
        for (int i = size() - 1; i >= 0 && !gcd.equals(BigInteger.ONE); i--) {
            gcd = gcd.gcd(coefficients[i]);
        }
        return !isZero() && coefficients[0].signum() < 0 ? gcd.negate() : gcd;
    }

    /** This polynomial over its {@link #content}. It has other zeros in a characteristic that divides the content. */
    public Polynomial primitive() {
        BigInteger content = content();
        return content.equals(BigInteger.ONE) ? this : mapCoefficients(each -> each.divide(content));
    }

    /** The greatest monomial that divides every term. */
    public Monomial monomialContent() {
        Monomial gcd = isZero() ? Monomial.ONE : monomials[size() - 1];
        for (int i = 0; i < size() && gcd.degree() > 0; i++) {
            gcd = gcd.gcd(monomials[i]);
        }
        return gcd;
    }

    /** The quotient by a monomial that divides every term. */
    public Polynomial over(Monomial divisor) {
        return divisor.degree() == 0 ? this : mapMonomials(each -> each.over(divisor));
    }

    /** The quotient, where it is a polynomial over the integers. The divisor is not zero. */
    public Optional<Polynomial> divide(Polynomial divisor, Budget budget) {
        return Division.exact(this, divisor, BigInteger.ZERO, budget);
    }

    /** Each coefficient as its residue of least magnitude; the modulus 0 changes nothing. */
    public Polynomial modulo(BigInteger modulus) {
        return modulus.signum() == 0 ? this : mapCoefficients(each -> residue(each, modulus));
    }

    /** The residue of least magnitude, the positive one of two; the modulus 0 changes nothing. */
    public static BigInteger residue(BigInteger value, BigInteger modulus) {
        if (modulus.signum() == 0 || value.bitLength() + 2 < modulus.bitLength()) {
            return value;
        }
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }

    /** The non-zero coefficients of the powers of one variable, by rising exponent. */
    public SortedMap<Integer, Polynomial> coefficientsIn(int variable) {
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        for (int i = 0; i < size(); i++) {
            groups.computeIfAbsent(monomials[i].degreeIn(variable), exponent -> new ArrayList<>())
                    .add(i);
        }
        SortedMap<Integer, Polynomial> parts = new TreeMap<>();
        groups.forEach((exponent, indices) -> {
            Monomial power = Monomial.of(variable, exponent);
            Monomial[] rest = new Monomial[indices.size()];
            BigInteger[] values = new BigInteger[indices.size()];
            for (int i = 0; i < rest.length; i++) {
                rest[i] = monomials[indices.get(i)].over(power);
                values[i] = coefficients[indices.get(i)];
            }
            parts.put(exponent, new Polynomial(rest, values, rest.length));
        });
        return parts;
    }

    public Polynomial substitute(int variable, Polynomial value, Budget budget) {
        return substitute(variable, value, ONE, budget);
    }

    /** The value at {@code numerator/denominator}, times the denominator to the degree in that variable. */
    public Polynomial substitute(int variable, Polynomial numerator, Polynomial denominator, Budget budget) {
        int reached = degreeIn(variable);
        if (reached == 0) {
            return this;
        }
        budget.spend(2L * size());
        SortedMap<Integer, Polynomial> parts = coefficientsIn(variable);
        Polynomial sum = ZERO;
        Polynomial scale = ONE;
        while (!parts.isEmpty()) {
            int exponent = parts.lastKey();
            scale = scale.times(denominator.power(reached - exponent, budget), budget);
            sum = sum.times(numerator.power(reached - exponent, budget), budget)
                    .plus(scale.times(parts.remove(exponent), budget), budget);
            reached = exponent;
        }
        return sum.times(numerator.power(reached, budget), budget);
    }

    /** Smaller polynomials first: by degree, then by size, then term by term with lower variables first. */
    @Override
    public int compareTo(Polynomial other) {
        int order = degree() != other.degree() ? degree() - other.degree() : size() - other.size();
        for (int i = 0; order == 0 && i < size(); i++) {
            order = other.monomials[i].compareTo(monomials[i]);
            order = order != 0 ? order : coefficients[i].compareTo(other.coefficients[i]);
        }
        return order;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial that
                && hash == that.hash
                && Arrays.equals(monomials, that.monomials)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** In the notation of terms, variable i being {@code xi}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            text.append(coefficients[i].signum() < 0 ? "-" : i == 0 ? "" : "+").append(coefficients[i].abs());
            text.append(monomials[i].degree() == 0 ? "" : "*" + monomials[i]);
        }
        return isZero() ? "0" : text.toString();
    }

    /** Throws {@link LimitException} where a polynomial of so many terms would not fit in memory. */
    public static void requireRoomFor(int terms) {
        if (terms > MAX_TERMS) {
            throw new LimitException("a polynomial grew past " + MAX_TERMS + " terms");
        }
    }

    private Polynomial mapCoefficients(UnaryOperator<BigInteger> change) {
        Monomial[] kept = new Monomial[size()];
        BigInteger[] values = new BigInteger[size()];
        int length = 0;
        for (int i = 0; i < size(); i++) {
            kept[length] = monomials[i];
            values[length] = change.apply(coefficients[i]);
            length += Math.abs(values[length].signum());
        }
        return new Polynomial(kept, values, length);
    }

    // The change must keep the order of monomials.
    private Polynomial mapMonomials(UnaryOperator<Monomial> change) {
        Monomial[] changed = new Monomial[size()];
        Arrays.setAll(changed, i -> change.apply(monomials[i]));
        return new Polynomial(changed, coefficients, size());
    }
}
