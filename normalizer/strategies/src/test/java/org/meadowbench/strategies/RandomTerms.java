package org.meadowbench.strategies;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** Seeded terms with shared parts, tests, and signs where they are asked for. */
public final class RandomTerms {
    private RandomTerms() {}

    public static Term of(long seed, int inputs, int size, boolean signed) {
        Random random = new Random(seed);
        List<Term> pool = new ArrayList<>();
        for (int i = 0; i < inputs; i++) {
            pool.add(Term.variable("x" + i));
        }
        pool.add(Term.numeral(random.nextInt(4)));
        pool.add(Term.numeral(random.nextInt(30) - 10));
        Collections.shuffle(pool, random);
        for (int i = 0; i < size; i++) {
            Term recent = pool.get(pool.size() - 1 - random.nextInt(2));
            Term second = pool.get(random.nextInt(pool.size()));
            Term third = pool.get(random.nextInt(pool.size()));
            pool.add(
                    switch (random.nextInt(signed ? 15 : 11)) {
                        case 0, 1 -> recent.plus(second);
                        case 2 -> second.minus(recent);
                        case 3, 4 -> recent.times(second);
                        case 5 -> second.over(recent);
                        case 6 -> recent.over(second).plus(third);
                        case 7 ->
                            second.power(BigInteger.valueOf(random.nextInt(4))).minus(recent);
                        case 8 -> Term.select(recent, second, third);
                        case 9 -> Term.select(second, recent, third);
                        case 10 -> Term.select(second, third, recent);
                        case 11 -> recent.sign();
                        case 12 -> random.nextBoolean() ? recent.max(second) : recent.abs();
                        default ->
                            Term.select(
                                    second.minus(third).sign().plus(Term.numeral(random.nextBoolean() ? 1 : -1)),
                                    recent,
                                    third);
                    });
        }
        return pool.get(pool.size() - 1);
    }

    /** A program on two inputs whose steps are of every kind. */
    public static StraightLine program(long seed, int registers, int length, boolean signed) {
        Random random = new Random(seed);
        List<Step> steps = new ArrayList<>(List.of(Step.load(0, "x0"), Step.load(1, "x" + random.nextInt(2))));
        while (steps.size() < length) {
            int focus = random.nextBoolean() ? 0 : random.nextInt(registers);
            steps.add(
                    switch (random.nextInt(signed ? 9 : 8)) {
                        case 0 -> Step.one(focus);
                        case 1 -> Step.negate(focus);
                        case 2 -> Step.invert(focus);
                        case 3, 4, 5 -> Step.add(focus, random.nextInt(registers));
                        case 6, 7 -> Step.multiply(focus, random.nextInt(registers));
                        default -> Step.sign(focus);
                    });
        }
        return StraightLine.of(steps, 0);
    }

    /** A program that keeps all its variables alive from start to end. */
    public static StraightLine mixing(long seed, int registers, int length) {
        Random random = new Random(seed);
        List<Step> steps = new ArrayList<>();
        IntStream.range(0, registers).forEach(focus -> steps.add(Step.load(focus, "x" + focus)));
        while (steps.size() < length) {
            int focus = random.nextInt(registers);
            int argument = random.nextInt(registers);
            steps.add(
                    random.nextInt(5) == 0
                            ? Step.invert(focus)
                            : random.nextBoolean() ? Step.add(focus, argument) : Step.multiply(focus, argument));
        }
        return StraightLine.of(steps, 0);
    }
}
