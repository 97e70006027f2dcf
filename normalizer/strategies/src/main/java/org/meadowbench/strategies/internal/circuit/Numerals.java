package org.meadowbench.strategies.internal.circuit;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.meadowbench.common.Budget;

/** Builds numerals, multiples and powers by short {@link Chains}. */
public final class Numerals {
    private static final int MOST_REUSED = 12;
    // Beyond so many distinct numerals each gets the first chain that is found, so that time stays linear.
    private static final int MOST_SEARCHED = 64;
    private static final List<BigInteger> HELPERS = LongStream.of(3, 5, 6, 7, 9, 10, 11, 13, 16, 17, 25)
            .mapToObj(BigInteger::valueOf)
            .toList();

    private final CircuitBuilder builder;
    private final boolean sharing;
    private final boolean multiplying;
    private final Budget budget;
    private final TreeMap<BigInteger, Integer> built = new TreeMap<>();
    private int searched;

    /**
     * @param sharing whether a numeral may build on earlier ones, which is shorter but keeps variables busy
     * @param multiplying whether multiplications may be spent on numerals
     */
    public Numerals(CircuitBuilder builder, boolean sharing, boolean multiplying, Budget budget) {
        this.builder = builder;
        this.sharing = sharing;
        this.multiplying = multiplying;
        this.budget = budget;
        built.put(BigInteger.ZERO, builder.zero());
        built.put(BigInteger.ONE, builder.one());
    }

    public int numeral(BigInteger number) {
        if (number.signum() < 0) {
            return builder.negate(numeral(number.negate()));
        }
        Integer known = built.get(number);
        if (known != null) {
            return known;
        }
        NavigableSet<BigInteger> helpers = new TreeSet<>(Set.of(BigInteger.ONE));
        if (sharing) {
            built.tailMap(BigInteger.ONE, true).keySet().stream()
                    .limit(MOST_REUSED)
                    .forEach(helpers::add);
            built.headMap(number, false).descendingKeySet().stream()
                    .filter(value -> value.signum() > 0)
                    .limit(MOST_REUSED)
                    .forEach(helpers::add);
        }
        return follow(shortest(number, helpers));
    }

    /** The operand times an integer: by additions where that is no longer than making the numeral. */
    public int times(int operand, BigInteger factor) {
        BigInteger magnitude = factor.abs();
        boolean adding =
                magnitude.signum() > 0 && (!multiplying || (magnitude.bitLength() <= 3 && magnitude.bitCount() == 1));
        int product = adding ? repeat(Gate.ADD, operand, magnitude) : builder.multiply(operand, numeral(magnitude));
        return factor.signum() < 0 ? builder.negate(product) : product;
    }

    /** The operand to a power that is not negative. */
    public int power(int operand, BigInteger exponent) {
        return exponent.signum() == 0 ? builder.one() : repeat(Gate.MULTIPLY, operand, exponent);
    }

    // The factor method beside the binary one: x^15 is (x^3)^5, which saves a multiplication.
    private int repeat(Gate gate, int operand, BigInteger count) {
        for (int small : new int[] {3, 5, 9, 17}) {
            BigInteger factor = BigInteger.valueOf(small);
            BigInteger[] division = count.divideAndRemainder(factor);
            if (count.bitLength() < Long.SIZE
                    && division[1].signum() == 0
                    && binarySteps(factor) + binarySteps(division[0]) < binarySteps(count)) {
                return repeat(gate, repeat(gate, operand, factor), division[0]);
            }
        }
        int result = operand;
        for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
            result = builder.make(gate, result, result, 0);
            result = count.testBit(bit) ? builder.make(gate, result, operand, 0) : result;
        }
        return result;
    }

    private static int binarySteps(BigInteger count) {
        return count.bitLength() + count.bitCount() - 2;
    }

    private Chains.Chain shortest(BigInteger number, NavigableSet<BigInteger> helpers) {
        Chains.Chain best = Chains.to(number, helpers, multiplying, budget);
        if (best.links().size() <= 4 || searched++ > MOST_SEARCHED) {
            return best;
        }
        int bestLength = best.links().size();
        for (BigInteger extra : HELPERS) {
            NavigableSet<BigInteger> more = new TreeSet<>(helpers);
            if (extra.compareTo(number) < 0 && more.add(extra)) {
                Chains.Chain chain = Chains.to(number, more, multiplying, budget);
                int length = chain.links().size()
                        + Chains.to(extra, helpers, multiplying, budget).links().size()
                        + 1;
                if (length < bestLength) {
                    best = chain;
                    bestLength = length;
                }
            }
        }
        return best;
    }

    private int follow(Chains.Chain chain) {
        BigInteger value = chain.start();
        int node = numeral(value);
        for (Chains.Link link : chain.links()) {
            BigInteger other =
                    link.move() == Chains.Move.DOUBLE || link.move() == Chains.Move.SQUARE ? value : link.helper();
            int operand = other.equals(value) ? node : numeral(other);
            boolean adds = link.move() == Chains.Move.DOUBLE || link.move() == Chains.Move.ADD_HELPER;
            node = adds ? builder.add(node, operand) : builder.multiply(node, operand);
            value = adds ? value.add(other) : value.multiply(other);
            budget.spend(1 + value.bitLength() / 1024);
            if (sharing && value.bitLength() <= Long.SIZE) {
                built.putIfAbsent(value, node);
            }
        }
        built.put(value, node);
        return node;
    }
}
