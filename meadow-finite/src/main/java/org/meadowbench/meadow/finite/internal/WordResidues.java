package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;

/** {@code Z/n} for an n that fits a machine word. */
final class WordResidues extends Residues<Long> {
    private final WordModulus words;
    private final Boxes boxes;

    WordResidues(Description description) {
        super(description);
        this.words = new WordModulus(description.modulus().longValueExact());
        this.boxes = new Boxes(words.value());
    }

    @Override
    BigInteger lift(Long value) {
        return BigInteger.valueOf(value);
    }

    @Override
    public Long zero() {
        return 0L;
    }

    @Override
    public Long one() {
        return words.value() == 1 ? 0L : 1L;
    }

    @Override
    public Long add(Long left, Long right) {
        return boxes.of(words.add(left, right));
    }

    @Override
    public Long negate(Long value) {
        return boxes.of(words.negate(value));
    }

    @Override
    public Long multiply(Long left, Long right) {
        return boxes.of(words.multiply(left, right));
    }

    @Override
    public Long inverse(Long value) {
        return boxes.of(words.inverse(value));
    }

    @Override
    public boolean isZero(Long value) {
        return value == 0;
    }

    @Override
    public Long numeral(BigInteger number) {
        return boxes.of(
                number.bitLength() < Long.SIZE
                        ? Math.floorMod(number.longValue(), words.value())
                        : number.mod(modulus()).longValue());
    }
}
