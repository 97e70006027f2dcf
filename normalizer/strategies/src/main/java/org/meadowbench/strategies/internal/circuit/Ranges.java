package org.meadowbench.strategies.internal.circuit;

import java.util.Arrays;

/** What is evident about the values of gates: whether one is 0 or 1, whether it is a sign, and on which side of 0. */
final class Ranges {
    private static final int NOT_NEGATIVE = 1;
    private static final int NOT_POSITIVE = 2;
    /** Among -1, 0 and 1. */
    private static final int SIGN = 4;

    private static final int BIT = SIGN | NOT_NEGATIVE;

    private final CircuitBuilder builder;
    private final boolean ordered;
    private byte[] facts = new byte[64];
    private int known;

    Ranges(CircuitBuilder builder, boolean ordered) {
        this.builder = builder;
        this.ordered = ordered;
    }

    /** Whether the value is 0 or 1 in every model. */
    boolean isBit(int node) {
        return has(node, BIT);
    }

    /** Whether the value is its own cube, so that its square is its pseudo unit. */
    boolean isSign(int node) {
        return has(node, SIGN);
    }

    boolean isNotNegative(int node) {
        return ordered && has(node, NOT_NEGATIVE);
    }

    boolean isNotPositive(int node) {
        return ordered && has(node, NOT_POSITIVE);
    }

    private boolean has(int node, int wanted) {
        if (node >= facts.length) {
            facts = Arrays.copyOf(facts, 2 * node);
        }
        while (known <= node) {
            facts[known] = (byte) derive(known);
            known++;
        }
        return (facts[node] & wanted) == wanted;
    }

    // Without an order the sides mean something only together with SIGN: they then tell {0, 1} from {0, -1}.
    private int derive(int node) {
        int left = builder.left(node);
        int right = builder.right(node);
        int derived =
                switch (builder.gate(node)) {
                    case ZERO -> BIT | NOT_POSITIVE;
                    case ONE -> BIT;
                    case NEGATE -> flipped(facts[left]);
                    case INVERT -> facts[left];
                    case SIGN -> ordered ? facts[left] | SIGN : 0;
                    case ADD -> sum(left, right) | sum(right, left);
                    case MULTIPLY -> product(left, right);
                    default -> 0;
                };
        return ordered || (derived & SIGN) != 0 ? derived : 0;
    }

    private int sum(int left, int right) {
        boolean minusOne = builder.gate(left) == Gate.NEGATE && builder.gate(builder.left(left)) == Gate.ONE;
        if ((facts[right] & SIGN) != 0 && builder.gate(left) == Gate.ONE) {
            return (facts[right] & NOT_POSITIVE) != 0 ? BIT : NOT_NEGATIVE;
        }
        if ((facts[right] & SIGN) != 0 && minusOne) {
            return (facts[right] & NOT_NEGATIVE) != 0 ? SIGN | NOT_POSITIVE : NOT_POSITIVE;
        }
        return facts[left] & facts[right] & ~SIGN;
    }

    private int product(int left, int right) {
        if (builder.gate(right) == Gate.INVERT && builder.left(right) == left) {
            return BIT;
        }
        int sign = facts[left] & facts[right] & SIGN;
        boolean absolute = ordered && builder.gate(right) == Gate.SIGN && builder.left(right) == left;
        if (left == right || absolute) {
            return sign | NOT_NEGATIVE;
        }
        int sides = (facts[left] & NOT_NEGATIVE) != 0 ? facts[right] : 0;
        sides |= (facts[left] & NOT_POSITIVE) != 0 ? flipped(facts[right]) : 0;
        return sign | (sides & ~SIGN);
    }

    private static int flipped(int facts) {
        return (facts & SIGN) | ((facts & NOT_NEGATIVE) << 1) | ((facts & NOT_POSITIVE) >> 1);
    }
}
