package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Buchberger's algorithm with the normal strategy, under which coefficients swell least, and the criteria of Gebauer and Möller, in the graded reverse
 * lexicographic order. It stops at the first constant. Doubly exponential at worst, so every step spends from the budget.
 */
final class Buchberger {
    private record Pair(Member left, Member right, Monomial lcm) {}

    // The whole basis may take the memory of so many of the largest polynomials.
    private static final int POLYNOMIALS_OF_ROOM = 3;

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
            if (next == null
                    || (!waiting.isEmpty()
                            && waiting.element().degree() <= next.lcm().degree())) {
                admit(reduction().add(waiting.remove(), BigInteger.ONE, Monomial.ONE));
            } else {
                pairs.remove(pairs.size() - 1);
                admit(difference(next));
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

    private void admit(Reduction reduction) {
        Polynomial remainder = reduction.remainder();
        if (remainder.isZero()) {
            return;
        }
        Member member = derive(remainder, reduction);
        updatePairs(member);
        basis.removeIf(old -> member.lead().divides(old.lead()));
        basis.add(member);
    }

    private Member derive(Polynomial remainder, Reduction reduction) {
        long words = remainder.bits() / 64 + 1L;
        budget.spend(remainder.size() * words + words * words);
        reduction.ancestors().set(contents.size());
        contents.add(characteristic.isZero() ? remainder.content().abs() : BigInteger.ONE);
        Polynomial.requireRoomFor(
                basis.stream().mapToInt(each -> each.polynomial().size()).sum() / POLYNOMIALS_OF_ROOM);
        return new Member(characteristic.normal(remainder), reduction.ancestors());
    }

    private void updatePairs(Member member) {
        Monomial lead = member.lead();
        budget.spend(pairs.size() + basis.size() * (4L + basis.size() / 8));
        pairs.removeIf(pair -> lead.divides(pair.lcm())
                && !lead.lcm(pair.left().lead()).equals(pair.lcm())
                && !lead.lcm(pair.right().lead()).equals(pair.lcm()));
        List<Pair> fresh = basis.stream()
                .map(old -> new Pair(old, member, old.lead().lcm(lead)))
                .sorted(Comparator.comparing(Pair::lcm).thenComparing(pair -> !isCoprime(pair)))
                .toList();
        List<Pair> minimal = new ArrayList<>();
        for (Pair pair : fresh) {
            if (minimal.stream().noneMatch(kept -> kept.lcm().divides(pair.lcm()))) {
                minimal.add(pair);
            }
        }
        minimal.stream().filter(pair -> !isCoprime(pair)).forEach(pairs::add);
        pairs.sort(Comparator.comparing(Pair::lcm).reversed());
    }

    private static boolean isCoprime(Pair pair) {
        return pair.lcm().degree()
                == pair.left().lead().degree() + pair.right().lead().degree();
    }
}
