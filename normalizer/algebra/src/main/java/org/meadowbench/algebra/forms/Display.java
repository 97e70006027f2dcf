package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;

/** Writes fractions and regions as a person would: factored, in alphabetical order, and with few minus signs. */
final class Display {
    private final Algebra algebra;

    Display(Algebra algebra) {
        this.algebra = algebra;
    }

    Quotient quotient(Fraction fraction) {
        int sign = fraction.sign();
        for (Polynomial factor : fraction.factors()) {
            sign *= fraction.isOddIn(factor) ? orientation(factor) : 1;
        }
        return new Quotient(side(fraction.numerator(), sign), side(fraction.denominator(), 1));
    }

    /** Without a denominator of 1. */
    Term fraction(Fraction fraction) {
        Quotient quotient = quotient(fraction);
        return fraction.below().isEmpty() ? quotient.numerator() : quotient.term();
    }

    /** The product, up to its sign. */
    Term product(List<Polynomial> factors) {
        return side(Fraction.unit(factors).numerator(), 1);
    }

    List<Relation> relations(Region region) {
        return region.literals().stream()
                .sorted(Comparator.comparing(
                        literal -> literal.factors().get(literal.factors().size() - 1)))
                .map(this::relation)
                .toList();
    }

    private Relation relation(Literal literal) {
        int signs = literal.signs();
        for (Polynomial factor : literal.factors()) {
            signs = orientation(factor) < 0 ? Literal.mirror(signs) : signs;
        }
        Comparison comparison = literal.with(signs).comparison();
        Polynomial first = literal.factors().get(0);
        if (literal.factors().size() > 1 || first.degree() != 1 || first.size() != 2) {
            return new Relation(product(literal.factors()), comparison, Term.ZERO);
        }
        Polynomial left = Polynomial.term(first.coefficient(0), first.monomial(0));
        return new Relation(sum(left), comparison, sum(left.minus(first, algebra.budget())));
    }

    /** The product of the factors above the line, each in its {@link #orientation}, times a sign. */
    private Term side(Fraction fraction, int sign) {
        Fraction integer = Fraction.ONE;
        List<Term> factors = new ArrayList<>();
        int rest = sign;
        for (Map.Entry<Polynomial, Integer> power : fraction.above().entrySet()) {
            Polynomial factor = power.getKey();
            BigInteger exponent = BigInteger.valueOf(power.getValue());
            if (factor.isConstant()) {
                integer = integer.times(Fraction.of(factor).power(exponent));
                continue;
            }
            boolean absorbs = rest < 0 && exponent.testBit(0) && hasBothSigns(factor);
            rest = absorbs ? 1 : rest;
            factors.add(sum(absorbs == orientation(factor) > 0 ? factor.negate() : factor)
                    .power(exponent));
        }
        BigInteger coefficient = algebra.expand(integer).constantTerm().multiply(BigInteger.valueOf(rest));
        if (factors.isEmpty() || !coefficient.abs().equals(BigInteger.ONE)) {
            factors.add(0, Term.numeral(coefficient));
        } else if (rest < 0) {
            factors.set(0, factors.get(0).negate());
        }
        return factors.stream().reduce(Term::times).orElseThrow();
    }

    /** The terms in alphabetical order, but for a positive one in front. */
    private Term sum(Polynomial polynomial) {
        List<Integer> order = new ArrayList<>(alphabetical(polynomial));
        order.stream()
                .filter(index -> polynomial.coefficient(index).signum() > 0)
                .findFirst()
                .ifPresent(positive -> {
                    order.remove(positive);
                    order.add(0, positive);
                });
        return order.stream()
                .map(index -> algebra.indeterminates()
                        .term(Polynomial.term(polynomial.coefficient(index), polynomial.monomial(index))))
                .reduce(Term::plus)
                .orElse(Term.ZERO);
    }

    /** The sign of the alphabetically first term: {@code a*d - b*c} is written, and not its negation. */
    private static int orientation(Polynomial polynomial) {
        return polynomial.coefficient(alphabetical(polynomial).get(0)).signum();
    }

    private static boolean hasBothSigns(Polynomial polynomial) {
        return IntStream.range(0, polynomial.size())
                .anyMatch(index -> polynomial.coefficient(index).signum() < 0);
    }

    private static List<Integer> alphabetical(Polynomial polynomial) {
        return IntStream.range(0, polynomial.size())
                .boxed()
                .sorted(Comparator.comparing(polynomial::monomial, Display::compare))
                .toList();
    }

    private static int compare(Monomial left, Monomial right) {
        int order = right.degree() - left.degree();
        for (int i = 0; order == 0 && i < Math.min(left.width(), right.width()); i++) {
            order = left.variable(i) - right.variable(i);
            order = order != 0 ? order : right.exponent(i) - left.exponent(i);
        }
        return order;
    }
}
