package org.meadowbench.algebra.internal.witness;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.ideal.Point;
import org.meadowbench.algebra.internal.poly.Factoring;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Witness;

/** Turns an algebraic point into a witness in a meadow that users can name. */
public final class Realisation {
    private static final String GENERATOR = "g";
    // Beyond this size a field is named by the point's own polynomial, which spares the search for a root.
    private static final BigInteger LARGEST_GALOIS = BigInteger.valueOf(128);

    private final Point point;
    private final List<String> variables;
    private final Indeterminates generator = Indeterminates.of(List.of(GENERATOR));

    /** The names are those of the point's first variables. */
    public Realisation(Point point, List<String> variables) {
        this.point = point;
        this.variables = variables;
    }

    /** In the smallest field that holds the point. */
    public Feasibility inSmallestField(BigInteger characteristic, Models models, Budget budget) {
        String name = characteristic.signum() == 0 ? "Q" : "Z/" + characteristic;
        if (point.degree() > 1 && !Factoring.fits(point.minimal(), characteristic)) {
            return new Feasibility.Unknown("there is a point, but only one of degree " + point.degree()
                    + " was found, which is too large to replay");
        }
        boolean adjoined = false;
        if (point.degree() > 1) {
            BigInteger size = characteristic.pow(point.degree());
            adjoined = size.signum() == 0 || size.compareTo(LARGEST_GALOIS) > 0;
            name = adjoined
                    ? name + "[g]/("
                            + Terms.format(generator.term(point.minimal()), budget)
                                    .replace(" ", "") + ")"
                    : "GF(" + size + ")";
        }
        Optional<Meadow<?>> meadow = models.find(name, budget);
        if (meadow.isEmpty()) {
            return new Feasibility.Unknown("there is a point in " + name + ", but no installed meadow can replay it");
        }
        return new Feasibility.Feasible(adjoined ? atGenerator(meadow.get(), budget) : in(meadow.get(), budget));
    }

    /** In a field of the point's characteristic; unless the point is rational, a finite one that contains it. */
    public <E> Witness<E> in(Meadow<E> meadow, Budget budget) {
        if (point.degree() == 1) {
            return at(meadow, meadow.zero(), budget);
        }
        Elements<E> elements = meadow.elements().orElseThrow();
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        TermDag minimal = TermDag.of(generator.term(point.minimal()));
        BigInteger index = BigInteger.ZERO;
        while (!meadow.isZero(evaluator
                .values(minimal, Map.of(GENERATOR, elements.get(index)))
                .get(0))) {
            index = index.add(BigInteger.ONE);
        }
        return at(meadow, elements.get(index), budget);
    }

    private <E> Witness<E> atGenerator(Meadow<E> meadow, Budget budget) {
        return at(meadow, meadow.parse(GENERATOR), budget);
    }

    private <E> Witness<E> at(Meadow<E> meadow, E root, Budget budget) {
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        Map<String, E> values = new LinkedHashMap<>();
        for (int variable = 0; variable < variables.size(); variable++) {
            Point.Coordinate coordinate = point.coordinates().get(variable);
            if (coordinate != null) {
                Term value = generator.term(coordinate.numerator()).over(Term.numeral(coordinate.denominator()));
                values.put(variables.get(variable), evaluator.value(value, Map.of(GENERATOR, root)));
            }
        }
        return new Witness<>(meadow, values);
    }
}
