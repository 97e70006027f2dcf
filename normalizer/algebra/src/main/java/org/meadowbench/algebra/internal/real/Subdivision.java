package org.meadowbench.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;

/**
 * Successive difference substitution (Yang). Space is cut into cones, each of which a linear change of variables makes the
 * positive orthant, until in each some inequality fails by the signs of its coefficients alone. Cuts follow the signs
 * of the variables, then the linear inequalities, then the order of the variables; cones that symmetry makes equal are
 * visited once. It need not end, and is meant to run within an attempt.
 */
public final class Subdivision {
    /** A cone, with the original variables as linear forms in its own. */
    private record Piece(Cone cone, List<Polynomial> originals) {}

    private final int[] variables;
    private final Budget budget;
    // The next generation. An equal cone of an earlier one is no reason to skip: cuts near an irrational point repeat.
    private Map<Cone, Piece> pieces = new LinkedHashMap<>();

    public Subdivision(List<Inequality> inequalities, IntFunction<Signs> signs, Budget budget) {
        BitSet occurring = new BitSet();
        inequalities.forEach(inequality -> occurring.or(inequality.polynomial().variables()));
        this.variables = occurring.stream().toArray();
        this.budget = budget;
        Set<Inequality> homogeneous = new LinkedHashSet<>();
        inequalities.forEach(each -> homogeneous.add(new Inequality(homogeneous(each.polynomial()), each.allowed())));
        List<Signs> known =
                new ArrayList<>(Arrays.stream(variables).mapToObj(signs).toList());
        known.add(Signs.POSITIVE);
        List<Polynomial> originals =
                IntStream.range(0, known.size()).mapToObj(Polynomial::variable).toList();
        visit(new Piece(new Cone(homogeneous, known, 0), originals));
    }

    /** A point that meets the inequalities, or empty where it is proved that none does. */
    public Optional<Map<Integer, Ratio>> point() {
        while (!pieces.isEmpty()) {
            Collection<Piece> generation = pieces.values();
            pieces = new LinkedHashMap<>();
            for (Piece piece : generation) {
                if (piece.cone().holdsAtCentre()) {
                    return Optional.of(centre(piece));
                }
                if (!cutAtSign(piece) && !cutAtBoundary(piece) && !cutAtLinearInequality(piece)) {
                    cutByOrder(piece);
                }
            }
        }
        return Optional.empty();
    }

    private boolean cutAtSign(Piece piece) {
        List<Signs> signs = piece.cone().signs();
        for (int variable = 0; variable < signs.size(); variable++) {
            Signs known = signs.get(variable);
            if (known.has(-1)) {
                if (known.has(1)) {
                    visit(with(piece, variable, known.and(Signs.NOT_NEGATIVE)));
                }
                Piece mirrored = substitute(
                        piece, variable, Polynomial.variable(variable).negate());
                visit(with(mirrored, variable, known.has(1) ? Signs.POSITIVE : known.times(Signs.NEGATIVE)));
                return true;
            }
        }
        return false;
    }

    // An inequality that can only hold with all its terms zero needs a variable to be zero.
    private boolean cutAtBoundary(Piece piece) {
        List<Signs> signs = piece.cone().signs();
        for (Inequality inequality : piece.cone().inequalities()) {
            Signs possible = Signs.termByTerm(inequality.polynomial(), signs::get);
            if (possible != Signs.ANY && possible.and(inequality.allowed()) == Signs.ZERO) {
                int variable = inequality.polynomial().variables().stream()
                        .filter(each -> signs.get(each).has(0))
                        .findFirst()
                        .orElseThrow();
                visit(substitute(piece, variable, Polynomial.ZERO));
                visit(with(piece, variable, Signs.POSITIVE));
                return true;
            }
        }
        return false;
    }

    // Of a*x - b*y + ..., one of the two terms absorbs the other on either side of a*x = b*y.
    private boolean cutAtLinearInequality(Piece piece) {
        for (Inequality inequality : piece.cone().inequalities()) {
            Polynomial form = inequality.polynomial();
            for (int i = 1; inequality.isLinear() && inequality.allowed() != Signs.NOT_ZERO && i < form.size(); i++) {
                if (form.coefficient(i).signum() < 0) {
                    visit(above(piece, form, 0, i, Signs.NOT_NEGATIVE));
                    visit(above(piece, form, i, 0, Signs.POSITIVE));
                    return true;
                }
            }
        }
        return false;
    }

    private Piece above(Piece piece, Polynomial form, int greater, int lesser, Signs gap) {
        BigInteger common = form.coefficient(greater).gcd(form.coefficient(lesser));
        int high = form.monomial(greater).variable(0);
        int low = form.monomial(lesser).variable(0);
        Polynomial unit = Polynomial.variable(low);
        Piece scaled = substitute(
                piece, low, unit.times(form.coefficient(greater).abs().divide(common)));
        Polynomial value = Polynomial.variable(high)
                .plus(unit.times(form.coefficient(lesser).abs().divide(common)), budget);
        return with(substitute(keepingSign(scaled, high, low), high, value), high, gap);
    }

    // One piece for each unsorted variable being the least; it moves to the end, so that symmetric pieces are equal.
    private void cutByOrder(Piece piece) {
        Cone cone = piece.cone();
        BitSet occurring = new BitSet();
        cone.inequalities()
                .forEach(inequality -> occurring.or(inequality.polynomial().variables()));
        int end = occurring.get(0, cone.unsorted()).cardinality() > 1
                ? cone.unsorted()
                : cone.signs().size();
        int[] unsorted = occurring.get(0, end).stream().toArray();

        int last = unsorted[unsorted.length - 1];
        Set<Cone> distinct = new HashSet<>();
        for (int least : unsorted) {
            Piece next = swap(piece, least, last);
            if (distinct.add(next.cone())) {
                for (int i = 0; i < unsorted.length - 1; i++) {
                    Polynomial value = Polynomial.variable(unsorted[i]).plus(Polynomial.variable(last), budget);
                    next = with(
                            substitute(keepingSign(next, unsorted[i], last), unsorted[i], value),
                            unsorted[i],
                            Signs.NOT_NEGATIVE);
                }
                visit(new Piece(new Cone(next.cone().inequalities(), next.cone().signs(), last), next.originals()));
            }
        }
    }

    // That the greater variable was positive would be forgotten where the lesser may be zero.
    private static Piece keepingSign(Piece piece, int greater, int lesser) {
        Cone cone = piece.cone();
        if (cone.signs().get(greater).has(0) || !cone.signs().get(lesser).has(0)) {
            return piece;
        }
        Set<Inequality> more = new LinkedHashSet<>(cone.inequalities());
        more.add(new Inequality(Polynomial.variable(greater), Signs.POSITIVE));
        return new Piece(new Cone(more, cone.signs(), cone.unsorted()), piece.originals());
    }

    private void visit(Piece piece) {
        piece.cone().simplified(budget).ifPresent(cone -> pieces.putIfAbsent(cone, new Piece(cone, piece.originals())));
    }

    private Piece swap(Piece piece, int first, int second) {
        List<Signs> signs = piece.cone().signs();
        Piece swapped =
                map(piece, polynomial -> rename(polynomial, v -> v == first ? second : v == second ? first : v, -1));
        return with(with(swapped, first, signs.get(second)), second, signs.get(first));
    }

    private Piece substitute(Piece piece, int variable, Polynomial value) {
        return value.equals(Polynomial.variable(variable))
                ? piece
                : map(piece, polynomial -> polynomial.substitute(variable, value, budget));
    }

    private static Piece with(Piece piece, int variable, Signs signs) {
        return new Piece(piece.cone().with(variable, signs), piece.originals());
    }

    private static Piece map(Piece piece, UnaryOperator<Polynomial> change) {
        Cone cone = piece.cone();
        Set<Inequality> changed = new LinkedHashSet<>();
        cone.inequalities()
                .forEach(each -> changed.add(new Inequality(change.apply(each.polynomial()), each.allowed())));
        return new Piece(
                new Cone(changed, cone.signs(), cone.unsorted()),
                piece.originals().stream().map(change).toList());
    }

    private Polynomial homogeneous(Polynomial polynomial) {
        return rename(polynomial, variable -> Arrays.binarySearch(variables, variable), variables.length);
    }

    // The filler, if not negative, brings every term to the full degree.
    private Polynomial rename(Polynomial polynomial, IntUnaryOperator numbers, int filler) {
        PolynomialBuilder renamed = new PolynomialBuilder();
        for (int i = 0; i < polynomial.size(); i++) {
            Monomial old = polynomial.monomial(i);
            budget.spend(4L + old.width());
            Monomial monomial = Monomial.of(filler, polynomial.degree() - old.degree());
            for (int j = 0; j < old.width(); j++) {
                monomial = monomial.times(Monomial.of(numbers.applyAsInt(old.variable(j)), old.exponent(j)));
            }
            renamed.add(monomial, polynomial.coefficient(i));
        }
        return renamed.build();
    }

    private Map<Integer, Ratio> centre(Piece piece) {
        Map<Integer, Ratio> point = new HashMap<>();
        BigInteger scale = Cone.atCentre(piece.originals().get(variables.length));
        for (int i = 0; i < variables.length; i++) {
            point.put(variables[i], new Ratio(Cone.atCentre(piece.originals().get(i)), scale));
        }
        return point;
    }
}
