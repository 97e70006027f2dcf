package org.meadowbench.algebra.internal.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.meadowbench.algebra.internal.fraction.Factor;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.fraction.Substitution;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.theory.Witness;

/**
 * What is known in one case: variables that were solved for, the signs of polynomials in the others, and constraints on
 * products that do not yet settle their factors.
 */
public final class Facts {
    private final Toolkit toolkit;
    private final Map<Integer, Product> solved = new LinkedHashMap<>();
    private final Map<Polynomial, Signs> signs = new LinkedHashMap<>();
    private final Set<Constraint> constraints = new LinkedHashSet<>();
    private boolean contradictory;
    private int changes;

    Facts(Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    Facts copy() {
        Facts copy = new Facts(toolkit);
        copy.solved.putAll(solved);
        copy.signs.putAll(signs);
        copy.constraints.addAll(constraints);
        return copy;
    }

    public Toolkit toolkit() {
        return toolkit;
    }

    /** The solved variables, as fractions in the others. */
    Map<Integer, Product> solved() {
        return Collections.unmodifiableMap(solved);
    }

    /** Completes values for the unsolved variables, zero where there is none, to a point of the whole problem. */
    <E> Witness<E> extend(Witness<E> partial, Problem problem, Budget budget) {
        Map<String, E> free = partial.on(problem.variables()).inputs();
        Map<String, E> values = new LinkedHashMap<>(free);
        Evaluator<E> evaluator = new Evaluator<>(partial.meadow(), budget);
        solved.forEach((variable, value) ->
                values.put(problem.variables().get(variable), evaluator.value(value.term(problem.names()), free)));
        return new Witness<>(partial.meadow(), values);
    }

    /** The polynomials whose recorded signs all lie in this set. */
    public List<Polynomial> having(Signs wanted) {
        return signs.keySet().stream()
                .filter(base -> recorded(base).within(wanted))
                .toList();
    }

    /** A variable that may be taken for 1 or -1: it is not zero, and scaling all variables by its size changes no fact. */
    public OptionalInt scale() {
        boolean homogeneous = all().stream()
                .flatMap(constraint -> constraint.product().bases().stream())
                .allMatch(base -> base.monomial(base.size() - 1).degree() == base.degree());
        return having(Signs.NOT_ZERO).stream()
                .filter(base -> homogeneous && base.size() == 1)
                .mapToInt(base -> base.monomial(0).variable(0))
                .findFirst();
    }

    /** The constraints on several factors. */
    public List<Constraint> constraints() {
        return List.copyOf(constraints);
    }

    /** Everything that the unsolved variables must meet. */
    public List<Constraint> all() {
        List<Constraint> all = new ArrayList<>();
        signs.forEach((base, allowed) -> all.add(Constraint.of(base, allowed)));
        all.addAll(constraints);
        return all;
    }

    boolean isContradictory() {
        return contradictory;
    }

    /** Grows whenever more is known of a polynomial. */
    int changes() {
        return changes;
    }

    /** The signs that a primitive or monic polynomial can have. */
    public Signs signsOf(Polynomial base) {
        return toolkit.ordered() && base.size() > 1 ? recorded(base).and(termByTerm(base)) : recorded(base);
    }

    public Signs signsOfVariable(int variable) {
        return recorded(Polynomial.variable(variable));
    }

    /** Adds a constraint, and restricts each of its factors as far as the others allow. */
    void assume(Constraint constraint, Budget budget) {
        Product product = toolkit.factorer().split(constraint.product(), budget);
        Signs allowed = constraint.allowed();
        if (allowed.has(0) && !product.isZero()) {
            toolkit.characteristic().assumeUnit(product.coefficient().numerator());
        }
        List<Factor> factors = product.factors();
        budget.spend(4L + product.size());
        Signs[] after = new Signs[factors.size() + 1];
        after[factors.size()] = Signs.POSITIVE;
        for (int i = factors.size() - 1; i >= 0; i--) {
            after[i] = after[i + 1].times(signsOf(factors.get(i)));
        }
        Signs before = Signs.of(product.coefficient().signum());
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            Signs others = before.times(after[i + 1]);
            Signs fitting = Signs.where(
                    sign -> Signs.of(sign).power(factor.isOdd()).times(others).and(allowed) != Signs.NONE);
            restrict(factor.base(), fitting);
            before = before.times(signsOf(factor));
        }
        contradictory |= before.and(allowed) == Signs.NONE;
        if (!before.within(allowed)) {
            constraints.add(new Constraint(withoutSettledFactors(product, allowed), allowed));
        }
    }

    /** Draws consequences and solves for variables, until nothing changes. */
    void propagate(Budget budget) {
        int seen;
        do {
            seen = changes;
            List<Constraint> again = new ArrayList<>(constraints);
            constraints.clear();
            again.forEach(constraint -> assume(constraint, budget));
            if (toolkit.ordered()) {
                compareTermByTerm(budget);
            }
            if (seen == changes && !contradictory) {
                Elimination.solvable(this, budget).ifPresent(substitution -> substitute(substitution, budget));
            }
        } while (seen != changes && !contradictory);
    }

    private void restrict(Polynomial base, Signs allowed) {
        Signs known = signsOf(base);
        if (!known.within(allowed)) {
            signs.put(base, known.and(allowed));
            contradictory |= known.and(allowed) == Signs.NONE;
            changes++;
        }
    }

    private Product withoutSettledFactors(Product product, Signs allowed) {
        boolean symmetric = allowed.isSymmetric();
        long negative = product.factors().stream()
                .filter(factor -> signsOf(factor) == Signs.NEGATIVE)
                .count();
        return product.keeping(factor -> signsOf(factor).has(0) || (!symmetric && signsOf(factor) == Signs.NOT_ZERO))
                .with(Ratio.of(product.coefficient().signum() * (negative % 2 == 0 || symmetric ? 1L : -1L)));
    }

    private void substitute(Substitution substitution, Budget budget) {
        List<Constraint> again = all();
        signs.keySet().removeIf(substitution::affects);
        constraints.clear();
        solved.put(substitution.variable(), Product.variable(substitution.variable()));
        solved.replaceAll((variable, value) -> toolkit.factorer().split(substitution.apply(value, budget), budget));
        for (Constraint constraint : again) {
            if (!contradictory) {
                assume(new Constraint(substitution.apply(constraint.product(), budget), constraint.allowed()), budget);
            }
        }
        changes++;
    }

    // A sum of terms of one sign is zero only where each term is.
    private void compareTermByTerm(Budget budget) {
        for (Polynomial base : List.copyOf(signs.keySet())) {
            budget.spend(2);
            contradictory |= signsOf(base) == Signs.NONE;
            if (base.size() > 1 && signsOf(base) == Signs.ZERO && termByTerm(base) != Signs.ANY) {
                for (int i = 0; i < base.size(); i++) {
                    Product term = toolkit.products().of(Polynomial.term(BigInteger.ONE, base.monomial(i)), budget);
                    assume(new Constraint(term, Signs.ZERO), budget);
                }
            }
        }
    }

    private Signs termByTerm(Polynomial base) {
        return Signs.termByTerm(base, this::signsOfVariable);
    }

    private Signs signsOf(Factor factor) {
        return signsOf(factor.base()).power(factor.isOdd());
    }

    private Signs recorded(Polynomial base) {
        return signs.getOrDefault(base, Signs.ANY);
    }
}
