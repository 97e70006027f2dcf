package org.meadowbench.strategies.internal.forms;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meadowbench.algebra.internal.poly.Factoring;
import org.meadowbench.algebra.internal.poly.Factorization;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;

/** Writes polynomials with few operations: the variable in most monomials is taken out first. */
public final class Horner {
    private static final int DEEPEST = 200;

    private final Indeterminates indeterminates;
    private final Budget budget;

    public Horner(Indeterminates indeterminates, Budget budget) {
        this.indeterminates = indeterminates;
        this.budget = budget;
    }

    /** The term multiplied out; inverses, signs and selections stay as they are. */
    public Polynomial expand(Term term) {
        return indeterminates.polynomial(term, budget);
    }

    public Term of(Polynomial polynomial) {
        return of(polynomial, DEEPEST);
    }

    /** The product of the polynomial's factors, each in Horner's form. */
    public Term factored(Polynomial polynomial) {
        Factorization factorization = Factoring.factor(polynomial, budget);
        Term product = Term.ONE;
        for (Map.Entry<Polynomial, Integer> power : factorization.factors().entrySet()) {
            product = product.times(of(power.getKey()).power(BigInteger.valueOf(power.getValue())));
        }
        return product.times(Term.numeral(factorization.content()));
    }

    /** A product or quotient with each sum among its factors in Horner's form. */
    public Term inFactors(Term product) {
        return inFactors(product, DEEPEST);
    }

    private Term inFactors(Term term, int depth) {
        return switch (depth == 0 ? Term.Kind.VARIABLE : term.kind()) {
            case ADD -> of(expand(term));
            case MULTIPLY, NEGATE, INVERSE, POWER ->
                term.withOperands(term.operands().stream()
                        .map(operand -> inFactors(operand, depth - 1))
                        .toList());
            default -> term;
        };
    }

    private Term of(Polynomial polynomial, int depth) {
        budget.spend(8L * polynomial.size());
        if (polynomial.size() <= 1 || depth == 0) {
            return indeterminates.term(polynomial);
        }
        BigInteger content = polynomial.content().abs();
        Monomial common = polynomial.monomialContent();
        if (!content.equals(BigInteger.ONE) || common.degree() > 0) {
            Polynomial primitive = polynomial.over(common).primitive();
            Term rest = of(polynomial.content().signum() < 0 ? primitive.negate() : primitive, depth - 1);
            return rest.times(indeterminates.term(Polynomial.term(content, common)));
        }
        int variable = commonest(polynomial);
        Polynomial without = polynomial.coefficientsIn(variable).getOrDefault(0, Polynomial.ZERO);
        return of(polynomial.minus(without, budget), depth - 1).plus(of(without, depth - 1));
    }

    private static int commonest(Polynomial polynomial) {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int index = 0; index < polynomial.size(); index++) {
            Monomial monomial = polynomial.monomial(index);
            for (int position = 0; position < monomial.width(); position++) {
                counts.merge(monomial.variable(position), 1, Integer::sum);
            }
        }
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
