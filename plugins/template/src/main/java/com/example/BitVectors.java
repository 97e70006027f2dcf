package com.example;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;

/** The meadow {@code bits}: words of bits, added by XOR and multiplied by AND; each is its own inverse. */
public final class BitVectors implements MeadowProvider {
    @Override public String name() { return "bits"; }
    @Override public String description() { return "words of a few bits, added by XOR and multiplied by AND"; }
    @Override public List<Option> options() { return List.of(new Option("width", "from 1 to 9 bits (default 4)")); }

    /** {@code bits8} is short for the width 8. */
    @Override
    public Optional<Options> recognise(String name) {
        return name.matches("bits[1-9]")
                ? Optional.of(Options.of("width", name.substring(4)))
                : MeadowProvider.super.recognise(name);
    }

    @Override
    public Meadow<?> create(Context context) {
        String width = context.options().find("width").orElse("4");
        if (!width.matches("[1-9]")) {
            throw new InputException("the width must be from 1 to 9");
        }
        return new Words(Integer.parseInt(width));
    }

    private record Words(int width) implements Meadow<Integer> {
        @Override public String name() { return "bits" + width; }
        @Override public Integer zero() { return 0; }
        @Override public Integer one() { return (1 << width) - 1; }
        @Override public Integer add(Integer left, Integer right) { return left ^ right; }
        @Override public Integer negate(Integer value) { return value; }
        @Override public Integer multiply(Integer left, Integer right) { return left & right; }
        @Override public Integer inverse(Integer value) { return value; }
        @Override public Integer sample(RandomGenerator random) { return random.nextInt(1 << width); }
        @Override public String format(Integer value) { return Integer.toBinaryString(1 << width | value).substring(1); }

        @Override
        public Integer parse(String text) {
            if (!text.matches("[01]{1," + width + "}")) {
                throw new InputException("'" + text + "' is no word of " + width + " binary digits");
            }
            return Integer.parseInt(text, 2);
        }

        @Override
        public Optional<Elements<Integer>> elements() {
            return Optional.of(Elements.of(BigInteger.TWO.pow(width), BigInteger::intValue));
        }
    }
}
