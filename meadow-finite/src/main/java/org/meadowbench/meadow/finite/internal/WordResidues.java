package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.Optional;
import org.meadowbench.meadow.kernel.Kernel;

/** {@code Z/n} for an n that fits a machine word. */
final class WordResidues extends Residues<Long> {
    private final WordModulus words;
    private final Boxes boxes;
    private int[] inverses = {};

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

    @Override
    public Optional<Kernel<Long, ?>> kernel(int rows) {
        return kernel(rows, Processor.HAS_FMA);
    }

    Optional<Kernel<Long, ?>> kernel(int rows, boolean fused) {
        if (fused && DoubleKernel.suits(words.value())) {
            return Optional.of(new DoubleKernel(this, rows));
        }
        return MontgomeryKernel.suits(words.value()) ? Optional.of(new MontgomeryKernel(this, rows)) : Optional.empty();
    }

    WordModulus words() {
        return words;
    }

    /** The inverse of each residue, for a small modulus. */
    synchronized int[] inverses() {
        if (inverses.length == 0) {
            inverses = new int[Math.toIntExact(words.value())];
            for (int value = 0; value < inverses.length; value++) {
                inverses[value] = (int) words.inverse(value);
            }
        }
        return inverses;
    }
}
