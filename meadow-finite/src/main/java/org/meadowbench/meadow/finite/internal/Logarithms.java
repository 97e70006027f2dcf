package org.meadowbench.meadow.finite.internal;

import java.util.function.IntBinaryOperator;

/**
 * A small field by Zech's logarithms: every operation is a few look-ups in tables of the field's size. Elements are
 * their numbers, with 0 for zero and 1 for one.
 */
final class Logarithms {
    private final int units;
    // The logarithm of zero is 2*units, and powers from there on are zero, so a product needs no test.
    private final int[] logarithm;
    private final int[] power;
    private final int[] logarithmOfOnePlus;
    private final int minusOne;

    /** The number of an element has its coefficients over the prime field as digits. */
    Logarithms(int size, int characteristic, IntBinaryOperator product) {
        this.units = size - 1;
        this.logarithm = new int[size];
        this.power = new int[4 * units + 1];
        this.logarithmOfOnePlus = new int[units];
        this.minusOne = characteristic - 1;
        int generator = 1;
        while (!generates(generator, product)) {
            generator++;
        }
        logarithm[0] = 2 * units;
        int element = 1;
        for (int exponent = 0; exponent < units; exponent++) {
            logarithm[element] = exponent;
            power[exponent] = element;
            power[exponent + units] = element;
            element = product.applyAsInt(element, generator);
        }
        for (int exponent = 0; exponent < units; exponent++) {
            int constant = power[exponent] % characteristic;
            logarithmOfOnePlus[exponent] = logarithm[power[exponent] - constant + (constant + 1) % characteristic];
        }
    }

    int size() {
        return units + 1;
    }

    int add(int left, int right) {
        if (minusOne == 1) {
            return left ^ right;
        }
        if (left == 0 || right == 0) {
            return left + right;
        }
        int ratio = logarithm[right] - logarithm[left];
        return power[logarithm[left] + logarithmOfOnePlus[ratio + (ratio >> 31 & units)]];
    }

    int negate(int value) {
        return multiply(value, minusOne);
    }

    int multiply(int left, int right) {
        return power[logarithm[left] + logarithm[right]];
    }

    int inverse(int value) {
        return value == 0 ? 0 : power[units - logarithm[value]];
    }

    private boolean generates(int candidate, IntBinaryOperator product) {
        for (int divisor = 2; divisor <= units; divisor++) {
            if (units % divisor == 0 && raise(candidate, units / divisor, product) == 1) {
                return false;
            }
        }
        return true;
    }

    private static int raise(int base, int exponent, IntBinaryOperator product) {
        int result = 1;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = product.applyAsInt(result, result);
            result = (exponent & bit) == 0 ? result : product.applyAsInt(result, base);
        }
        return result;
    }
}
