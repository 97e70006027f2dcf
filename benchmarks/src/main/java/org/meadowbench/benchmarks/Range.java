package org.meadowbench.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.meadowbench.pga.machine.Executable;

/** A range of a sweep over Z/p that starts far from zero, where no input is special. It is a {@code --part}. */
public record Range(BigInteger modulus, int inputs, BigInteger part, BigInteger parts) {
    /** A part of at least so many points, or the whole where that is not twice as large. */
    public static Range of(Executable program, String modulus, long points) {
        BigInteger prime = new BigInteger(modulus);
        int inputs = program.inputs().size();
        BigInteger parts = prime.pow(inputs).divide(BigInteger.valueOf(points)).max(BigInteger.ONE);
        BigInteger part = new BigInteger(parts.bitLength() + Long.SIZE, new Random(1)).mod(parts);
        return new Range(prime, inputs, part.add(BigInteger.ONE), parts);
    }

    /** A heading for a prime just below a power of two. */
    public static String describe(String modulus) {
        return "p near 2^" + new BigInteger(modulus).bitLength();
    }

    public BigInteger first() {
        return end(part.subtract(BigInteger.ONE));
    }

    public long count() {
        return end(part).subtract(first()).longValueExact();
    }

    /** The inputs at the first point. */
    public List<String> digits() {
        return IntStream.range(0, inputs)
                .mapToObj(input -> first().divide(modulus.pow(inputs - 1 - input))
                        .mod(modulus)
                        .toString())
                .toList();
    }

    private BigInteger end(BigInteger number) {
        return modulus.pow(inputs).multiply(number).divide(parts);
    }
}
