package org.meadowbench.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;

/** Seeded random conditions in three variables, with many shared subterms so that they often contradict each other. */
final class RandomConditions {
    static final List<String> VARIABLES = List.of("x", "y", "z");

    private final RandomGenerator random;
    private final boolean ordered;
    private final List<Term> pool = new ArrayList<>();

    RandomConditions(long seed, boolean ordered) {
        this.random = new SplittableRandom(seed);
        this.ordered = ordered;
        VARIABLES.subList(0, 1 + random.nextInt(VARIABLES.size())).forEach(name -> pool.add(Term.variable(name)));
        for (int steps = 2 + random.nextInt(9); steps > 0; steps--) {
            pool.add(step());
        }
    }

    List<Relation> conditions() {
        List<Comparison> comparisons =
                ordered ? List.of(Comparison.values()) : List.of(Comparison.EQUAL, Comparison.NOT_EQUAL);
        List<Relation> conditions = new ArrayList<>();
        for (int count = 1 + random.nextInt(5); count > 0; count--) {
            conditions.add(new Relation(step(), comparisons.get(random.nextInt(comparisons.size())), operand()));
        }
        return conditions;
    }

    private Term step() {
        Term term = pool.get(random.nextInt(pool.size()));
        return switch (random.nextInt(ordered ? 13 : 10)) {
            case 0, 1 -> term.plus(operand());
            case 2 -> term.minus(operand());
            case 3, 4 -> term.times(operand());
            case 5, 6 -> operand().over(term);
            case 7 -> term.over(term);
            case 8 -> term.power(BigInteger.valueOf(random.nextInt(-2, 4)));
            case 9 -> Term.select(term, operand(), operand());
            case 10 -> term.sign();
            case 11 -> term.abs();
            default -> random.nextBoolean() ? term.max(operand()) : term.min(operand());
        };
    }

    private Term operand() {
        return random.nextInt(4) == 0 ? Term.numeral(random.nextInt(-2, 7)) : pool.get(random.nextInt(pool.size()));
    }
}
