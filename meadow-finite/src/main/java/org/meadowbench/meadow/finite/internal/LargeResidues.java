package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;

/** {@code Z/n} for an n beyond a machine word. */
final class LargeResidues extends Residues<BigInteger> {
    LargeResidues(Description description) {
        super(description);
    }

    @Override
    BigInteger lift(BigInteger value) {
        return value;
    }

    @Override
    public BigInteger zero() {
        return BigInteger.ZERO;
    }

    @Override
    public BigInteger one() {
        return BigInteger.ONE;
    }

    @Override
    public BigInteger add(BigInteger left, BigInteger right) {
        BigInteger sum = left.add(right);
        return sum.compareTo(modulus()) < 0 ? sum : sum.subtract(modulus());
    }

    @Override
    public BigInteger negate(BigInteger value) {
        return value.signum() == 0 ? value : modulus().subtract(value);
    }

    @Override
    public BigInteger multiply(BigInteger left, BigInteger right) {
        return left.multiply(right).mod(modulus());
    }

    @Override
    public BigInteger inverse(BigInteger value) {
        return pseudoInverse(value);
    }

    @Override
    public BigInteger numeral(BigInteger number) {
        return number.mod(modulus());
    }
}
