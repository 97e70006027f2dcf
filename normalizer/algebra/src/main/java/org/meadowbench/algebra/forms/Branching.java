package org.meadowbench.algebra.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.fold.LazyFold;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;

/**
 * Evaluates a term to a fraction along one path of its decision tree. It branches only where a value depends on it: on
 * a selection, and on the denominators of a sum. The whole tree costs one pass over the term for each leaf.
 */
final class Branching extends LazyFold<Fraction> {
    // A standard form is right with an empty branch too, so the theory gets only this much work to find one.
    private static final long PRUNING_WORK = 200_000;

    private final Algebra algebra;
    private final boolean plainFractions;
    private final long work;
    private final Deque<List<Literal>> untried;
    private final Iterator<Literal> replayed;
    private final List<Literal> decisions = new ArrayList<>();
    private Region region = Region.EVERYWHERE;

    private Branching(Algebra algebra, boolean plainFractions, Deque<List<Literal>> untried) {
        this.algebra = algebra;
        this.plainFractions = plainFractions;
        this.work = plainFractions ? Long.MAX_VALUE : PRUNING_WORK;
        this.replayed = untried.pop().iterator();
        this.untried = untried;
    }

    /** The leaves of a tree of zero tests; signs stay in the polynomials, and a denominator may be zero. */
    static List<Leaf> onZeros(Term term, Algebra algebra) {
        return leaves(term, algebra, false);
    }

    /** The leaves of a tree that also branches on the signs of an ordered theory; no denominator is zero. */
    static List<Leaf> onSigns(Term term, Algebra algebra) {
        return leaves(term, algebra, true);
    }

    private static List<Leaf> leaves(Term term, Algebra algebra, boolean plainFractions) {
        Deque<List<Literal>> untried = new ArrayDeque<>(List.of(List.of()));
        List<Leaf> leaves = new ArrayList<>();
        long size = 0;
        while (!untried.isEmpty()) {
            Leaf leaf = new Branching(algebra, plainFractions, untried).follow(term);
            size += 1 + leaf.value().size() + 8L * leaf.decisions().size();
            algebra.budget().require(Limit.OUTPUT, size);
            leaves.add(leaf);
        }
        return leaves;
    }

    private Leaf follow(Term term) {
        Fraction value = reduce(Objects.requireNonNull(value(term, algebra.budget())));
        if (plainFractions) {
            value = settle(value);
        }
        boolean vanishes = region.equations() > 0
                && value.above().keySet().stream().anyMatch(factor -> excludes(factor, Literal.NOT_ZERO));
        return new Leaf(decisions, region, vanishes ? Fraction.ZERO : value);
    }

    @Override
    protected Fraction apply(Term term, List<Fraction> operands, Budget budget) {
        operands.forEach(operand ->
                budget.spend(4L + operand.above().size() + operand.below().size()));
        return switch (term.kind()) {
            case NUMERAL -> Fraction.of(Polynomial.constant(term.number()));
            case VARIABLE -> algebra.atom(term);
            case ADD -> add(operands.get(0), operands.get(1));
            case MULTIPLY -> operands.get(0).times(operands.get(1));
            case NEGATE -> operands.get(0).negate();
            case INVERSE -> reduce(operands.get(0)).inverse();
            case POWER -> operands.get(0).power(term.number());
            case SIGN -> sign(reduce(operands.get(0)));
            case APPLY ->
                algebra.atom(term.withOperands(operands.stream()
                        .map(operand -> new Display(algebra).fraction(reduce(operand)))
                        .toList()));
            case SELECT -> throw new IllegalStateException("a selection is folded lazily");
        };
    }

    @Override
    protected Boolean isZero(Fraction condition) {
        return condition.isZero() || hasZero(reduce(condition).factors());
    }

    private Fraction add(Fraction left, Fraction right) {
        if (left.isZero() || right.isZero() || left.below().equals(right.below())) {
            return algebra.add(left, right);
        }
        return algebra.add(settle(left), settle(right));
    }

    /** The fraction with a denominator that is not zero. */
    private Fraction settle(Fraction fraction) {
        if (fraction.below().keySet().stream().allMatch(algebra::isUnit)) {
            return fraction;
        }
        Fraction reduced = reduce(fraction);
        return hasZero(List.copyOf(reduced.below().keySet())) ? Fraction.ZERO : reduced.cancel(factor -> true);
    }

    private Fraction reduce(Fraction fraction) {
        return algebra.factor(fraction).cancel(factor -> excludes(factor, Literal.ZERO));
    }

    private Fraction sign(Fraction fraction) {
        List<Polynomial> factors = fraction.factors().stream()
                .filter(factor -> !factor.isConstant())
                .toList();
        Fraction sign = Fraction.ofSign(fraction.sign());
        if (!plainFractions || !algebra.theory().isOrdered()) {
            for (Polynomial factor : factors) {
                Fraction atom =
                        algebra.atom(algebra.indeterminates().term(factor).sign());
                sign = sign.times(fraction.isOddIn(factor) ? atom : atom.times(atom));
            }
            return sign;
        }
        if (hasZero(factors.stream().filter(factor -> !fraction.isOddIn(factor)).toList())) {
            return Fraction.ZERO;
        }
        List<Polynomial> open = new ArrayList<>();
        for (Polynomial factor : factors.stream().filter(fraction::isOddIn).toList()) {
            if (excludes(factor, Literal.POSITIVE | Literal.ZERO)) {
                sign = sign.negate();
            } else if (!excludes(factor, Literal.NEGATIVE | Literal.ZERO)) {
                open.add(factor);
            }
        }
        int found = open.isEmpty() ? Literal.POSITIVE : branch(open, Literal.POSITIVE, Literal.NEGATIVE, Literal.ZERO);
        return found == Literal.ZERO ? Fraction.ZERO : found == Literal.NEGATIVE ? sign.negate() : sign;
    }

    private boolean hasZero(List<Polynomial> factors) {
        List<Polynomial> open = factors.stream()
                .filter(factor -> !excludes(factor, Literal.ZERO))
                .toList();
        return !open.isEmpty() && branch(open, Literal.NOT_ZERO, Literal.ZERO) == Literal.ZERO;
    }

    /** Takes the first of the alternatives that are possible here, and leaves the others to later paths. */
    private int branch(List<Polynomial> factors, int... alternatives) {
        List<Literal> possible = Arrays.stream(alternatives)
                .mapToObj(signs -> new Literal(factors, signs))
                .filter(literal -> !algebra.regions().isEmpty(region.and(literal), work))
                .toList();
        if (possible.size() < 2) {
            return possible.isEmpty() ? Literal.ZERO : possible.get(0).signs();
        }
        boolean seen = replayed.hasNext();
        for (int index = possible.size() - 1; index > 0 && !seen; index--) {
            untried.push(Stream.concat(decisions.stream(), Stream.of(possible.get(index)))
                    .toList());
        }
        Literal taken = seen ? replayed.next() : possible.get(0);
        decisions.add(taken);
        region = region.and(taken);
        return taken.signs();
    }

    private boolean excludes(Polynomial factor, int signs) {
        return (signs == Literal.ZERO && algebra.isUnit(factor))
                || (region.signsOf(List.of(factor)) & signs) == 0
                || algebra.regions().isEmpty(region.and(Literal.of(factor, signs)), work);
    }
}
