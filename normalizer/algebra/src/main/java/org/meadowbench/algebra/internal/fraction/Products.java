package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.poly.Factoring;
import org.meadowbench.algebra.internal.poly.Factorization;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/** The arithmetic of products in one characteristic. Nothing is multiplied out unless {@link #expand} is called. */
public final class Products {
    private final Characteristic characteristic;

    public Products(Characteristic characteristic) {
        this.characteristic = characteristic;
    }

    public Characteristic characteristic() {
        return characteristic;
    }

    public Product constant(Ratio value) {
        return Product.of(reduce(value));
    }

    /** The polynomial with its content and its variable factors taken out. */
    public Product of(Polynomial polynomial, Budget budget) {
        Polynomial reduced = polynomial.modulo(characteristic.modulus());
        if (!characteristic.isZero() && !reduced.isConstant()) {
            characteristic.assumeUnit(reduced.coefficient(0));
        }
        return of(Factoring.evident(reduced, characteristic.modulus(), budget));
    }

    static Product of(Factorization factorization) {
        List<Factor> factors = new ArrayList<>();
        factorization.factors().forEach((base, exponent) -> factors.add(Factor.of(base, exponent)));
        return new Product(Ratio.of(factorization.content()), factors);
    }

    public Product negate(Product product) {
        return product.with(reduce(product.coefficient().negate()));
    }

    public Product times(Product left, Product right, Budget budget) {
        List<Factor> first = left.factors();
        List<Factor> second = right.factors();
        long bits = (long) left.coefficient().bits() + right.coefficient().bits();
        budget.require(Limit.NUMBER_BITS, bits);
        budget.spend(3L + first.size() + second.size() + (bits / 256) * (bits / 256));
        List<Factor> merged = new ArrayList<>(first.size() + second.size());
        for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
            int order = i == first.size()
                    ? 1
                    : j == second.size()
                            ? -1
                            : first.get(i).base().compareTo(second.get(j).base());
            if (order != 0) {
                merged.add(order < 0 ? first.get(i++) : second.get(j++));
            } else {
                Factor mine = first.get(i++);
                Factor theirs = second.get(j++);
                merged.add(new Factor(
                        mine.base(), mine.exponent().add(theirs.exponent()), mine.signed() != theirs.signed()));
            }
        }
        return new Product(reduce(left.coefficient().times(right.coefficient())), merged);
    }

    public Product inverse(Product product, Budget budget) {
        return raise(product, BigInteger.ONE.negate(), false, budget);
    }

    /** {@code product/product}. */
    public Product unit(Product product, Budget budget) {
        return raise(product, BigInteger.ZERO, false, budget);
    }

    /** What a {@link Factor} with this exponent and sign is worth when its base has the given value. */
    public Product raise(Product value, BigInteger exponent, boolean signed, Budget budget) {
        if (value.isZero() || (exponent.equals(BigInteger.ONE) && !signed)) {
            return value;
        }
        budget.spend(3L + value.factors().size());
        List<Factor> factors = new ArrayList<>();
        for (Factor factor : value.factors()) {
            boolean odd = (factor.signed() && exponent.testBit(0)) != (signed && factor.isOdd());
            factors.add(new Factor(factor.base(), factor.exponent().multiply(exponent), odd));
        }
        Ratio power = power(value.coefficient(), exponent, budget);
        return new Product(signed && value.coefficient().signum() < 0 ? power.negate() : power, factors);
    }

    /** Replaces the bases for which the function gives a value. */
    public Product replace(Product product, Function<Polynomial, Optional<Product>> values, Budget budget) {
        List<Factor> kept = new ArrayList<>();
        Product replaced = Product.ONE;
        for (Factor factor : product.factors()) {
            Optional<Product> value = values.apply(factor.base());
            if (value.isPresent()) {
                replaced = times(replaced, raise(value.get(), factor.exponent(), factor.signed(), budget), budget);
            } else {
                kept.add(factor);
            }
        }
        return kept.size() == product.factors().size()
                ? product
                : times(new Product(product.coefficient(), kept), replaced, budget);
    }

    /** Removes the signs and pseudo units that are known. */
    public Product simplify(Product product, Function<Polynomial, Signs> known) {
        List<Factor> kept = new ArrayList<>();
        boolean negated = false;
        for (Factor factor : product.factors()) {
            Signs signs = known.apply(factor.base());
            if (signs == Signs.ZERO) {
                return Product.ZERO;
            }
            boolean signed = factor.signed() && signs.has(1) && signs.has(-1);
            negated ^= factor.signed() && !signs.has(1);
            if (signed || factor.exponent().signum() != 0 || signs.has(0)) {
                kept.add(signed == factor.signed() ? factor : new Factor(factor.base(), factor.exponent(), false));
            }
        }
        return new Product(negated ? product.coefficient().negate() : product.coefficient(), kept);
    }

    /** The sum, with like terms merged. */
    public Sum sum(List<Product> terms, Budget budget) {
        Map<List<Factor>, Ratio> merged = new LinkedHashMap<>();
        for (Product term : terms) {
            budget.spend(4L + term.factors().size() + term.coefficient().bits() / 16);
            merged.merge(term.factors(), term.coefficient(), (left, right) -> reduce(left.plus(right)));
        }
        List<Product> left = new ArrayList<>();
        merged.forEach((factors, coefficient) -> left.add(new Product(coefficient, factors)));
        left.removeIf(Product::isZero);
        return new Sum(left);
    }

    /** The numerator of the coefficient times the factors with positive exponents, multiplied out. */
    public Polynomial expand(Product product, Budget budget) {
        Polynomial result = Polynomial.constant(product.coefficient().numerator());
        for (Factor factor : product.factors()) {
            if (factor.exponent().signum() > 0) {
                result = times(result, power(factor.base(), factor.exponent(), budget), budget);
            }
        }
        return result;
    }

    private Polynomial power(Polynomial base, BigInteger exponent, Budget budget) {
        BigInteger prime = characteristic.modulus();
        if (prime.signum() > 0 && characteristic.isField() && exponent.compareTo(prime) >= 0 && base.size() > 1) {
            BigInteger[] digits = exponent.divideAndRemainder(prime);
            Polynomial high = power(frobenius(base, budget), digits[0], budget);
            return digits[1].signum() == 0 ? high : times(high, power(base, digits[1], budget), budget);
        }
        Polynomial power = base;
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            power = times(power, power, budget);
            power = exponent.testBit(bit) ? times(power, base, budget) : power;
        }
        return power;
    }

    // In characteristic p, the p-th power of a sum is the sum of the p-th powers.
    private Polynomial frobenius(Polynomial base, Budget budget) {
        PolynomialBuilder sum = new PolynomialBuilder();
        for (int i = 0; i < base.size(); i++) {
            Polynomial power =
                    power(Polynomial.term(BigInteger.ONE, base.monomial(i)), characteristic.modulus(), budget);
            sum.add(power.monomial(0), base.coefficient(i));
        }
        return sum.build();
    }

    private Polynomial times(Polynomial left, Polynomial right, Budget budget) {
        return left.times(right, budget).modulo(characteristic.modulus());
    }

    private Ratio power(Ratio base, BigInteger exponent, Budget budget) {
        if (exponent.signum() <= 0) {
            characteristic.assumeUnit(base.numerator());
        }
        if (!characteristic.isZero()) {
            return reduce(Ratio.of(base.numerator().modPow(exponent, characteristic.modulus())));
        }
        if (base.numerator().abs().equals(base.denominator())) {
            return exponent.testBit(0) ? base : Ratio.ONE;
        }
        long bits = base.bits()
                * exponent.abs().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
        budget.require(Limit.NUMBER_BITS, bits / 2);
        budget.spend(bits / 16);
        int times = exponent.abs().intValueExact();
        BigInteger top = base.numerator().pow(times);
        BigInteger bottom = base.denominator().pow(times);
        return exponent.signum() < 0 ? new Ratio(bottom, top) : new Ratio(top, bottom);
    }

    private Ratio reduce(Ratio value) {
        if (characteristic.isZero()) {
            return value;
        }
        BigInteger inverse = value.denominator().equals(BigInteger.ONE)
                ? BigInteger.ONE
                : characteristic.inverse(value.denominator());
        return Ratio.of(characteristic.residue(value.numerator().multiply(inverse)));
    }
}
