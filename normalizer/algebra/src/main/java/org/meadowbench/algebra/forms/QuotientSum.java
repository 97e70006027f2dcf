package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** A sum of quotients from standard forms, by {@code 0_c*s + 1_c*t = s + 1_c*t - 1_c*s}. */
final class QuotientSum {
    private final Algebra algebra;
    // Quotients with one denominator add up as usual, also where it is zero.
    private final Map<SortedMap<Polynomial, Integer>, Fraction> byDenominator = new LinkedHashMap<>();

    private QuotientSum(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Each summand is put in standard form on its own, so that what is a sum of quotients already stays one. */
    static List<Fraction> of(Term term, Algebra algebra) {
        QuotientSum sum = new QuotientSum(algebra);
        summands(term)
                .forEach((summand, count) -> Leaf.fold(Branching.onZeros(summand, algebra), List::of, sum::join)
                        .forEach(part -> sum.add(part.times(Fraction.of(Polynomial.constant(count))))));
        List<Fraction> parts = sum.parts();
        return parts.isEmpty() ? List.of(Fraction.ZERO) : parts;
    }

    /** The outermost summands, each with the number of times that it is added. Linear in the graph. */
    private static Map<Term, BigInteger> summands(Term term) {
        TermDag graph = TermDag.of(term);
        BigInteger[] counts = new BigInteger[graph.size()];
        Arrays.fill(counts, BigInteger.ZERO);
        counts[graph.root(0)] = BigInteger.ONE;
        for (int index = graph.size() - 1; index >= 0; index--) {
            Term node = graph.node(index);
            if (node.kind() == Term.Kind.ADD || node.kind() == Term.Kind.NEGATE) {
                BigInteger count = node.kind() == Term.Kind.ADD ? counts[index] : counts[index].negate();
                for (int position = 0; position < node.operands().size(); position++) {
                    counts[graph.operand(index, position)] = counts[graph.operand(index, position)].add(count);
                }
                counts[index] = BigInteger.ZERO;
            }
        }
        Map<Term, BigInteger> summands = new LinkedHashMap<>();
        IntStream.range(0, graph.size())
                .filter(index -> counts[index].signum() != 0)
                .forEach(index -> summands.put(graph.node(index), counts[index]));
        return summands;
    }

    private List<Fraction> join(List<Polynomial> tested, List<Fraction> ifZero, List<Fraction> otherwise) {
        QuotientSum sum = new QuotientSum(algebra);
        Fraction unit = Fraction.unit(tested);
        ifZero.forEach(sum::add);
        otherwise.forEach(part -> sum.add(part.times(unit)));
        ifZero.forEach(part -> sum.add(part.times(unit).negate()));
        return sum.parts();
    }

    private void add(Fraction part) {
        Fraction reduced = part.cancel(algebra::isUnit);
        algebra.budget().spend(8 + reduced.size());
        byDenominator.merge(reduced.below(), reduced, algebra::add);
    }

    private List<Fraction> parts() {
        List<Fraction> parts = byDenominator.values().stream()
                .filter(part -> !part.isZero())
                .map(part -> algebra.factor(part).cancel(algebra::isUnit))
                .toList();
        algebra.budget()
                .require(Limit.OUTPUT, parts.stream().mapToLong(Fraction::size).sum());
        return parts;
    }
}
