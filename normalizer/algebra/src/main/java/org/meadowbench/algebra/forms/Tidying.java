package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Makes a complete table of disjoint cases easier to read: it joins cases with one value where a conjunction describes
 * their union, and uses the conditions of a case to shorten each other and its value.
 */
final class Tidying {
    private final Algebra algebra;
    private final Predicate<Region> empty;
    private final BooleanSupplier mayAsk;

    /** The predicate says yes only to a region without points. Nothing more is begun once asking is not allowed. */
    Tidying(Algebra algebra, Predicate<Region> empty, BooleanSupplier mayAsk) {
        this.algebra = algebra;
        this.empty = empty;
        this.mayAsk = mayAsk;
    }

    List<Piece> tidy(List<Piece> table) {
        List<Piece> cases = new ArrayList<>(table.stream().map(this::shorten).toList());
        for (int first = 0; first < cases.size() && mayAsk.getAsBoolean(); first++) {
            for (int second = cases.size() - 1; second > first && mayAsk.getAsBoolean(); second--) {
                Optional<Piece> union = union(cases.get(first), cases.get(second), cases);
                if (union.isPresent()) {
                    cases.set(first, shorten(union.get()));
                    cases.remove(second);
                }
            }
        }
        return cases;
    }

    // A region that holds both and meets no other case is their union.
    private Optional<Piece> union(Piece first, Piece second, List<Piece> cases) {
        if (!first.value().equals(second.value())) {
            return Optional.empty();
        }
        List<Literal> own = first.region().literals();
        List<Literal> others = second.region().literals();
        Region hull = Stream.of(own, others, products(own, others), products(own, own))
                .flatMap(List::stream)
                .filter(literal -> implies(first.region(), literal) && implies(second.region(), literal))
                .reduce(Region.EVERYWHERE, Region::and, Region::and);
        boolean exact = cases.stream()
                .allMatch(each -> each.equals(first) || each.equals(second) || empty.test(hull.and(each.region())));
        return exact ? Optional.of(new Piece(hull, first.value())) : Optional.empty();
    }

    /** For two equations that one of them holds, and for two strict inequalities the sign of their product. */
    private static List<Literal> products(List<Literal> left, List<Literal> right) {
        List<Literal> products = new ArrayList<>();
        for (Literal one : left) {
            for (Literal other : right) {
                List<Polynomial> factors = Stream.concat(one.factors().stream(), other.factors().stream())
                        .distinct()
                        .toList();
                if (one.signs() == Literal.ZERO && other.signs() == Literal.ZERO) {
                    products.add(new Literal(factors, Literal.ZERO));
                } else if (one.isStrict() && other.isStrict() && !one.equals(other)) {
                    products.add(
                            new Literal(factors, one.signs() == other.signs() ? Literal.POSITIVE : Literal.NEGATIVE));
                }
            }
        }
        return products;
    }

    private Piece shorten(Piece piece) {
        Region region = piece.region();
        for (int pass = 0; pass < 2; pass++) {
            List<Literal> longestFirst = region.literals().stream()
                    .sorted(Comparator.comparingLong(Literal::size).reversed())
                    .toList();
            for (Literal literal : longestFirst) {
                if (mayAsk.getAsBoolean() && region.signsOf(literal.factors()) == literal.signs()) {
                    region = shorten(literal, region.replacing(literal.with(Literal.ANY)));
                }
            }
        }
        return new Piece(region, shorten(piece.value(), region).cancel(factor -> true));
    }

    /** The rest of a region, with what the literal adds to it. */
    private Region shorten(Literal literal, Region rest) {
        if (implies(rest, literal)) {
            return rest;
        }
        boolean mayBeStrict = !empty.test(rest.and(literal.with(literal.signs() & Literal.NOT_ZERO)));
        int signs = mayBeStrict ? literal.signs() : Literal.ZERO;
        Fraction product = shorten(Fraction.unit(literal.factors()).numerator(), rest);
        boolean ordered = signs != Literal.ZERO && signs != Literal.NOT_ZERO;
        if (product.isZero() || (ordered && !product.factors().stream().allMatch(product::isOddIn))) {
            return rest.and(literal.with(signs));
        }
        signs = product.sign() < 0 ? Literal.mirror(signs) : signs;
        List<Polynomial> factors = new ArrayList<>();
        for (Polynomial factor : product.factors()) {
            if (ordered && implies(rest, Literal.of(factor, Literal.NEGATIVE))) {
                signs = Literal.mirror(signs);
            } else if (!implies(rest, Literal.of(factor, ordered ? Literal.POSITIVE : Literal.NOT_ZERO))) {
                factors.add(factor);
            }
        }
        return rest.and(factors.isEmpty() ? literal : new Literal(factors, signs));
    }

    /** The fraction, rewritten by each equation of a region that makes it shorter. */
    private Fraction shorten(Fraction fraction, Region region) {
        Fraction shortest = fraction;
        for (Literal literal : region.literals()) {
            if (literal.signs() == Literal.ZERO && literal.factors().size() == 1) {
                Fraction before = shortest;
                for (UnaryOperator<Polynomial> rewriting :
                        rewritings(literal.factors().get(0))) {
                    Fraction rewritten = algebra.map(before, rewriting);
                    shortest = rewritten.size() < shortest.size() ? rewritten : shortest;
                }
            }
        }
        return shortest;
    }

    /** The ways to use that a polynomial is zero without dividing by anything. */
    private List<UnaryOperator<Polynomial>> rewritings(Polynomial zero) {
        Budget budget = algebra.budget();
        List<UnaryOperator<Polynomial>> rewritings = new ArrayList<>();
        if (zero.isConstant()) {
            rewritings.add(factor -> factor.modulo(zero.constantTerm()));
        }
        zero.variables().stream()
                .filter(variable -> zero.degreeIn(variable) == 1)
                .forEach(variable -> {
                    Polynomial slope = zero.coefficientsIn(variable).getOrDefault(1, Polynomial.ZERO);
                    if (slope.isConstant() && slope.constantTerm().abs().equals(BigInteger.ONE)) {
                        Polynomial solution =
                                Polynomial.variable(variable).minus(zero.times(slope.constantTerm()), budget);
                        rewritings.add(factor -> factor.substitute(variable, solution, budget));
                    }
                });
        return rewritings;
    }

    private boolean implies(Region region, Literal literal) {
        return empty.test(region.and(literal.negate()));
    }
}
