package org.meadowbench.meadow.signed.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.internal.RationalFactors;

/** Separates the real roots of a polynomial by bisection and Descartes' rule of signs, in integers alone. */
final class Isolation {
    /** An interval, and the polynomial whose roots in (0, 1) stand for the roots in it. */
    private record Piece(Enclosure interval, List<BigInteger> polynomial) {}

    private Isolation() {}

    /** One interval for each real root, in ascending order. The polynomial is irreducible and not linear. */
    static List<Enclosure> of(List<Rational> irreducible) {
        List<BigInteger> whole = RationalFactors.primitive(irreducible).stream()
                .map(Rational::numerator)
                .toList();
        List<Enclosure> roots = new ArrayList<>();
        for (Enclosure mirrored : positiveRoots(map(whole, (c, power) -> power % 2 == 0 ? c : c.negate()))) {
            roots.add(0, new Enclosure(mirrored.high().negate(), mirrored.low().negate()));
        }
        roots.addAll(positiveRoots(whole));
        return roots;
    }

    private static List<Enclosure> positiveRoots(List<BigInteger> polynomial) {
        int degree = polynomial.size() - 1;
        int bound = boundInBits(polynomial);
        Deque<Piece> pieces = new ArrayDeque<>();
        pieces.push(new Piece(
                new Enclosure(Rational.ZERO, Rational.of(BigInteger.ONE.shiftLeft(bound))),
                map(polynomial, (c, power) -> c.shiftLeft(power * bound))));
        List<Enclosure> roots = new ArrayList<>();
        while (!pieces.isEmpty()) {
            Piece piece = pieces.pop();
            List<BigInteger> reversed = new ArrayList<>(piece.polynomial());
            Collections.reverse(reversed);
            int changes = signChanges(shiftedByOne(reversed));
            Enclosure interval = piece.interval();
            if (changes == 1) {
                roots.add(interval);
            } else if (changes > 1) {
                List<BigInteger> lower = map(piece.polynomial(), (c, power) -> c.shiftLeft(degree - power));
                pieces.push(new Piece(new Enclosure(interval.middle(), interval.high()), shiftedByOne(lower)));
                pieces.push(new Piece(new Enclosure(interval.low(), interval.middle()), lower));
            }
        }
        return roots;
    }

    // Fujiwara's bound: every root is below twice the greatest |c[n-k]/c[n]|^(1/k).
    private static int boundInBits(List<BigInteger> polynomial) {
        int degree = polynomial.size() - 1;
        int leading = polynomial.get(degree).abs().bitLength() - 1;
        return IntStream.rangeClosed(1, degree)
                .map(k -> Math.max(0, polynomial.get(degree - k).abs().bitLength() - leading) / k + 2)
                .max()
                .orElseThrow();
    }

    private static List<BigInteger> shiftedByOne(List<BigInteger> polynomial) {
        List<BigInteger> shifted = new ArrayList<>(polynomial);
        for (int round = 0; round < shifted.size(); round++) {
            for (int power = shifted.size() - 2; power >= round; power--) {
                shifted.set(power, shifted.get(power).add(shifted.get(power + 1)));
            }
        }
        return shifted;
    }

    private static int signChanges(List<BigInteger> polynomial) {
        int[] signs = polynomial.stream()
                .mapToInt(BigInteger::signum)
                .filter(sign -> sign != 0)
                .toArray();
        return (int) IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
    }

    private static List<BigInteger> map(List<BigInteger> polynomial, BiFunction<BigInteger, Integer, BigInteger> step) {
        return IntStream.range(0, polynomial.size())
                .mapToObj(power -> step.apply(polynomial.get(power), power))
                .toList();
    }
}
