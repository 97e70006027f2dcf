package org.meadowbench.meadow.term;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.meadowbench.meadow.Meadow;

/** Z/n by table look-up, independent of the product's meadows. */
record Residues(int modulus) implements Meadow<Integer> {
    @Override
    public String name() {
        return "residues modulo " + modulus;
    }

    @Override
    public Integer zero() {
        return 0;
    }

    @Override
    public Integer one() {
        return 1;
    }

    @Override
    public Integer add(Integer left, Integer right) {
        return (left + right) % modulus;
    }

    @Override
    public Integer negate(Integer value) {
        return (modulus - value) % modulus;
    }

    @Override
    public Integer multiply(Integer left, Integer right) {
        return left * right % modulus;
    }

    @Override
    public Integer inverse(Integer x) {
        return IntStream.range(0, modulus)
                .filter(y -> x * x * y % modulus == x && y * y * x % modulus == y)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Integer parse(String text) {
        return Math.floorMod(Integer.parseInt(text), modulus);
    }

    @Override
    public Integer sample(RandomGenerator random) {
        return random.nextInt(modulus);
    }
}
