package org.meadowbench.strategies.internal.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;

/**
 * Short chains of additions and multiplications that lead from numbers at hand to another. A beam search runs back from
 * the number, so the cost is linear in its bits times the cost of its arithmetic.
 */
final class Chains {
    private static final int BEAM = 12;
    private static final int LONGEST_SEARCHED = 600;
    private static final int MODULUS = 3 * 5 * 7 * 11;
    private static final Set<Integer> SQUARES =
            IntStream.range(0, MODULUS).mapToObj(root -> root * root % MODULUS).collect(Collectors.toUnmodifiableSet());

    /** How a number comes from the one before it. */
    enum Move {
        DOUBLE,
        SQUARE,
        ADD_HELPER,
        MULTIPLY_BY_HELPER
    }

    /** One step of a chain; the helper is a number at hand, and 1 where the move has none. */
    record Link(Move move, BigInteger helper) {}

    /** The links, applied in order to a number at hand. */
    record Chain(BigInteger start, List<Link> links) {}

    private record Trail(Link link, @Nullable Trail rest) {}

    private Chains() {}

    /**
     * A chain to a positive number.
     *
     * @param helpers the numbers at hand, 1 among them
     * @param multiplying whether the chain may square and multiply, or only add
     */
    static Chain to(BigInteger number, NavigableSet<BigInteger> helpers, boolean multiplying, Budget budget) {
        if (number.bitLength() > LONGEST_SEARCHED) {
            return binary(number);
        }
        TreeMap<BigInteger, Optional<Trail>> level = new TreeMap<>(Map.of(number, Optional.empty()));
        while (true) {
            for (Map.Entry<BigInteger, Optional<Trail>> entry : level.entrySet()) {
                if (helpers.contains(entry.getKey())) {
                    return new Chain(entry.getKey(), links(entry.getValue().orElse(null)));
                }
            }
            TreeMap<BigInteger, Optional<Trail>> before = new TreeMap<>();
            for (Map.Entry<BigInteger, Optional<Trail>> entry :
                    level.entrySet().stream().limit(BEAM).toList()) {
                budget.spend(4L * helpers.size() + 8);
                Trail rest = entry.getValue().orElse(null);
                predecessors(
                        entry.getKey(),
                        helpers,
                        multiplying,
                        (value, link) -> before.putIfAbsent(value, Optional.of(new Trail(link, rest))));
            }
            level = before;
        }
    }

    private static void predecessors(
            BigInteger number, Set<BigInteger> helpers, boolean multiplying, BiConsumer<BigInteger, Link> found) {
        if (!number.testBit(0)) {
            found.accept(number.shiftRight(1), new Link(Move.DOUBLE, BigInteger.ONE));
        }
        if (multiplying && mayBeSquare(number) && number.sqrt().pow(2).equals(number)) {
            found.accept(number.sqrt(), new Link(Move.SQUARE, BigInteger.ONE));
        }
        for (BigInteger helper : helpers) {
            if (helper.compareTo(number) < 0) {
                found.accept(number.subtract(helper), new Link(Move.ADD_HELPER, helper));
            }
            if (multiplying
                    && helper.compareTo(BigInteger.TWO) > 0
                    && number.mod(helper).signum() == 0) {
                found.accept(number.divide(helper), new Link(Move.MULTIPLY_BY_HELPER, helper));
            }
        }
    }

    // Square roots are slow. A square is an even power of two times a number that is 1 modulo 8, and has few residues.
    private static boolean mayBeSquare(BigInteger number) {
        int twos = number.getLowestSetBit();
        return twos % 2 == 0
                && !number.testBit(twos + 1)
                && !number.testBit(twos + 2)
                && SQUARES.contains(number.mod(BigInteger.valueOf(MODULUS)).intValue());
    }

    private static Chain binary(BigInteger number) {
        List<Link> links = new ArrayList<>();
        for (int bit = number.bitLength() - 2; bit >= 0; bit--) {
            links.add(new Link(Move.DOUBLE, BigInteger.ONE));
            if (number.testBit(bit)) {
                links.add(new Link(Move.ADD_HELPER, BigInteger.ONE));
            }
        }
        return new Chain(BigInteger.ONE, links);
    }

    private static List<Link> links(@Nullable Trail first) {
        List<Link> links = new ArrayList<>();
        for (Trail trail = first; trail != null; trail = trail.rest()) {
            links.add(trail.link());
        }
        return links;
    }
}
