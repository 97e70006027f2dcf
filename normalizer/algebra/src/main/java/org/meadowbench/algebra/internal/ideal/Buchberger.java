package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Buchberger's algorithm with the sugar strategy and the criteria of Gebauer and Möller, in the graded reverse
 * lexicographic order. It stops at the first constant. Doubly exponential at worst, so every step spends from the budget.
 */
final class Buchberger {
    private record Pair(Member left, Member right, Monomial lcm, int sugar) {}

    // The whole basis may take the memory of so many of the largest polynomials.
    private static final int POLYNOMIALS_OF_ROOM = 3;
    private static final Comparator<Pair> CHEAPEST_FIRST =
            Comparator.comparingInt(Pair::sugar).thenComparing(Pair::lcm);

    private final List<BigInteger> contents;
    private final List<Member> basis;
    private final List<Pair> pairs = new ArrayList<>();
    private final Characteristic characteristic;
    private final Budget budget;

    /** Continues from a Gröbner basis and the content that was divided out of each member on the way to it. */
    Buchberger(List<BigInteger> contents, List<Member> basis, Characteristic characteristic, Budget budget) {
        this.contents = new ArrayList<>(contents);
        this.basis = new ArrayList<>(basis);
        this.characteristic = characteristic;
        this.budget = budget;
    }

    Ideal complete(Collection<Polynomial> generators) {
        Deque<Polynomial> waiting =
                new ArrayDeque<>(generators.stream().sorted().toList());
        while (!(pairs.isEmpty() && waiting.isEmpty()) && !Ideal.hasConstant(basis)) {
            Pair next = pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
            if (next == null || (!waiting.isEmpty() && waiting.element().degree() <= next.sugar())) {
                Polynomial generator = waiting.remove();
                admit(reduction().add(generator, BigInteger.ONE, Monomial.ONE), generator.degree());
            } else {
                pairs.remove(pairs.size() - 1);
                admit(difference(next), next.sugar());
            }
        }
        return new Ideal(contents, basis, characteristic);
    }

    private Reduction reduction() {
        return new Reduction(basis, characteristic, budget);
    }

    private Reduction difference(Pair pair) {
        Polynomial left = pair.left().polynomial();
        Polynomial right = pair.right().polynomial();
        BigInteger common = left.coefficient(0).gcd(right.coefficient(0));
        Reduction reduction = reduction()
                .add(
                        left,
                        right.coefficient(0).divide(common),
                        pair.lcm().over(pair.left().lead()))
                .add(
                        right,
                        left.coefficient(0).divide(common).negate(),
                        pair.lcm().over(pair.right().lead()));
        reduction.ancestors().or(pair.left().ancestors());
        reduction.ancestors().or(pair.right().ancestors());
        return reduction;
    }

    private void admit(Reduction reduction, int sugar) {
        Polynomial remainder = reduction.remainder();
        if (remainder.isZero()) {
            return;
        }
        Member member = derive(remainder, Math.max(sugar, remainder.degree()), reduction);
        updatePairs(member);
        basis.removeIf(old -> member.lead().divides(old.lead()));
        basis.add(member);
        if (!member.polynomial().isConstant()) {
            for (int i = 0; i < basis.size() - 1; i++) {
                shortenTail(i, member.lead());
            }
        }
    }

    // Reduced tails keep the coefficients from swelling. The pairs of the old member serve for the new one.
    private void shortenTail(int index, Monomial lead) {
        Member old = basis.get(index);
        Polynomial polynomial = old.polynomial();
        budget.spend(1L + polynomial.size() / 4);
        if (IntStream.range(1, polynomial.size()).anyMatch(i -> lead.divides(polynomial.monomial(i)))) {
            List<Member> others = new ArrayList<>(basis);
            others.remove(index);
            Reduction reduction =
                    new Reduction(others, characteristic, budget).add(polynomial, BigInteger.ONE, Monomial.ONE);
            reduction.ancestors().or(old.ancestors());
            basis.set(index, derive(reduction.remainder(), old.sugar(), reduction));
        }
    }

    private Member derive(Polynomial remainder, int sugar, Reduction reduction) {
        long words = remainder.bits() / 64 + 1L;
        budget.spend(remainder.size() * words + words * words);
        reduction.ancestors().set(contents.size());
        contents.add(characteristic.isZero() ? remainder.content().abs() : BigInteger.ONE);
        Polynomial.requireRoomFor(
                basis.stream().mapToInt(each -> each.polynomial().size()).sum() / POLYNOMIALS_OF_ROOM);
        return new Member(characteristic.normal(remainder), sugar, reduction.ancestors());
    }

    private void updatePairs(Member member) {
        Monomial lead = member.lead();
        budget.spend(pairs.size() + basis.size() * (4L + basis.size() / 8));
        pairs.removeIf(pair -> lead.divides(pair.lcm())
                && !lead.lcm(pair.left().lead()).equals(pair.lcm())
                && !lead.lcm(pair.right().lead()).equals(pair.lcm()));
        List<Pair> fresh = basis.stream()
                .map(old -> pair(old, member))
                .sorted(Comparator.comparing(Pair::lcm).thenComparing(pair -> !isCoprime(pair)))
                .toList();
        List<Pair> minimal = new ArrayList<>();
        for (Pair pair : fresh) {
            if (minimal.stream().noneMatch(kept -> kept.lcm().divides(pair.lcm()))) {
                minimal.add(pair);
            }
        }
        minimal.stream().filter(pair -> !isCoprime(pair)).forEach(pairs::add);
        pairs.sort(CHEAPEST_FIRST.reversed());
    }

    private static Pair pair(Member left, Member right) {
        Monomial lcm = left.lead().lcm(right.lead());
        int excess = Math.max(
                left.sugar() - left.lead().degree(),
                right.sugar() - right.lead().degree());
        return new Pair(left, right, lcm, lcm.degree() + excess);
    }

    private static boolean isCoprime(Pair pair) {
        return pair.lcm().degree()
                == pair.left().lead().degree() + pair.right().lead().degree();
    }
}
