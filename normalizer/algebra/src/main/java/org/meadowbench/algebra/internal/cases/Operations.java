package org.meadowbench.algebra.internal.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.fraction.Indicator;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Products;
import org.meadowbench.algebra.internal.fraction.Sum;
import org.meadowbench.common.Budget;

/** The operations of a signed meadow on sums, under the facts of one case. Each costs a bounded amount of work. */
final class Operations {
    // A sum with open guards is added up again after each split, so it gets far less than one that is settled.
    private static final long OPEN_WORK = 20_000;
    private static final long ATOM_WORK = 2_000;
    private static final long WORK_PER_TERM = 40;

    private final Facts facts;
    private final Products products;
    private final Atoms atoms;
    private final long effort;
    private final Definitions definitions;
    private final Map<Sum, Optional<Sum>> collected = new HashMap<>();

    Operations(Facts facts, Atoms atoms, long effort, Definitions definitions) {
        this.facts = facts;
        this.products = facts.toolkit().products();
        this.atoms = atoms;
        this.effort = effort;
        this.definitions = definitions;
    }

    Sum add(List<Sum> operands, Budget budget) {
        List<Product> terms = new ArrayList<>();
        for (Sum operand : operands) {
            for (Product term : operand.terms()) {
                terms.addAll(operand.isProduct() ? atoms.unfold(term, budget) : List.of(term));
            }
        }
        return products.sum(terms, budget);
    }

    Sum scale(Sum value, Product constant, Budget budget) {
        return constant.equals(Product.ONE)
                ? value
                : new Sum(value.terms().stream()
                        .map(term -> products.times(term, constant, budget))
                        .filter(term -> !term.isZero())
                        .toList());
    }

    Sum negate(Sum value, Budget budget) {
        return scale(value, products.negate(Product.ONE), budget);
    }

    Sum multiply(Sum left, Sum right, Budget budget) {
        if (isConstant(left) || isConstant(right)) {
            return isConstant(left) ? scale(right, left.product(), budget) : scale(left, right.product(), budget);
        }
        return simplified(products.times(product(left, budget), product(right, budget), budget));
    }

    /** A power with a positive exponent, the inverse (-1), the pseudo unit (0), or the sign (0 and signed). */
    Sum raise(Sum value, BigInteger exponent, boolean signed, Budget budget) {
        Sum sum = collect(value, budget).orElse(value);
        Optional<Indicator> indicator = Indicator.of(sum);
        if (indicator.isPresent()) {
            return indicator.get().map(each -> products.raise(each, exponent, signed, budget), products, budget);
        }
        Product base = atoms.name(sum);
        if (exponent.signum() <= 0 && !atoms.occurIn(Sum.of(base))) {
            base = facts.toolkit().factorer().split(base, budget);
        }
        return simplified(products.raise(base, exponent, signed, budget));
    }

    /** {@code ifZero + unit*(otherwise - ifZero)}. */
    Sum select(Sum unit, Sum ifZero, Sum otherwise, Budget budget) {
        Sum difference = add(List.of(otherwise, negate(ifZero, budget)), budget);
        return add(List.of(ifZero, multiply(unit, difference, budget)), budget);
    }

    /** One term for each set of open guards; empty where that takes too much work for now. */
    Optional<Sum> collect(Sum value, Budget budget) {
        if (value.isProduct()) {
            return Optional.of(simplified(value.product()));
        }
        budget.spend(value.size());
        return collected.computeIfAbsent(value, unseen -> {
            long work = WORK_PER_TERM * value.size()
                    + (atoms.obstacle(value).isEmpty() ? effort : atoms.occurIn(value) ? ATOM_WORK : OPEN_WORK);
            if (definitions.isTooLarge(value, work)) {
                return Optional.empty();
            }
            Optional<Sum> sum =
                    budget.attempt(work, part -> facts.toolkit().collector().collect(value, facts::signsOf, part));
            if (sum.isEmpty() && atoms.isSettled(value)) {
                definitions.noteTooLarge(value, work);
            }
            return sum;
        });
    }

    private Product product(Sum value, Budget budget) {
        return value.isProduct()
                ? value.product()
                : atoms.name(collect(value, budget).orElse(value));
    }

    private Sum simplified(Product product) {
        return Sum.of(products.simplify(product, facts::signsOf));
    }

    private static boolean isConstant(Sum value) {
        return value.isProduct() && value.product().factors().isEmpty();
    }
}
