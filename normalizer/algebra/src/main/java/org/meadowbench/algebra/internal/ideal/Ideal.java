package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * A polynomial ideal, held as a Gröbner basis. Over the rationals all steps are integer combinations but the removal of
 * contents, so a member vanishes wherever the generators do, unless the characteristic divides one of those contents.
 */
public final class Ideal {
    /** {@code scale} times a polynomial is {@code polynomial} modulo the ideal. */
    public record Remainder(Polynomial polynomial, BigInteger scale) {}

    private final List<BigInteger> contents;
    private final List<Member> basis;
    private final Characteristic characteristic;

    Ideal(List<BigInteger> contents, List<Member> basis, Characteristic characteristic) {
        this.contents = contents;
        this.basis = basis;
        this.characteristic = characteristic;
    }

    public static Ideal zero(Characteristic characteristic) {
        return new Ideal(List.of(), List.of(), characteristic);
    }

    public Ideal with(Collection<Polynomial> generators, Budget budget) {
        return new Buchberger(contents, basis, characteristic, budget).complete(generators);
    }

    public Characteristic characteristic() {
        return characteristic;
    }

    /** A Gröbner basis in which no leading monomial divides another. */
    public List<Polynomial> basis() {
        return basis.stream().map(Member::polynomial).toList();
    }

    /** Whether 1 is a member. A proof that rests on this must call {@link #assumeWhole}. */
    public boolean isWhole() {
        return hasConstant(basis);
    }

    /** For the whole ring: integers such that the generators have no common zero where none of these is zero. */
    public List<BigInteger> exceptions() {
        return contents(basis.get(0).ancestors());
    }

    /** Notes the {@link #exceptions} in the characteristic. */
    public void assumeWhole() {
        exceptions().forEach(characteristic::assumeUnit);
    }

    /** The normal form, for a search whose results are checked: nothing is noted in the characteristic. */
    public Remainder reduce(Polynomial polynomial, Budget budget) {
        Reduction reduction = reduction(polynomial, budget);
        return new Remainder(reduction.remainder(), reduction.scale());
    }

    /** Whether the polynomial is a member. If so, what that rests on is noted in the characteristic. */
    public boolean provesZero(Polynomial polynomial, Budget budget) {
        if (basis.isEmpty()) {
            return polynomial.isZero();
        }
        Reduction reduction = reduction(polynomial, budget);
        if (!reduction.remainder().isZero()) {
            return false;
        }
        characteristic.assumeUnit(reduction.scale());
        contents(reduction.ancestors()).forEach(characteristic::assumeUnit);
        return true;
    }

    /** Whether the variable is free: no polynomial in it alone can be a member, as no power of it leads one. */
    public boolean leavesFree(int variable) {
        return basis.stream()
                .noneMatch(member ->
                        member.lead().degreeIn(variable) == member.lead().degree());
    }

    static boolean hasConstant(List<Member> basis) {
        return basis.size() == 1 && basis.get(0).polynomial().isConstant();
    }

    private Reduction reduction(Polynomial polynomial, Budget budget) {
        return new Reduction(basis, characteristic, budget).add(polynomial, BigInteger.ONE, Monomial.ONE);
    }

    private List<BigInteger> contents(BitSet members) {
        return members.stream()
                .mapToObj(contents::get)
                .filter(content -> !content.equals(BigInteger.ONE))
                .toList();
    }
}
