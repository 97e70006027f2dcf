package org.meadowbench.meadow.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.internal.Numbers;

/** Evaluates terms in a meadow, each shared subterm once, within the budget's time and size of numbers. */
public final class Evaluator<E> {
    private final Meadow<E> meadow;
    private final Budget budget;

    public Evaluator(Meadow<E> meadow, Budget budget) {
        this.meadow = meadow;
        this.budget = budget;
    }

    public E value(Term term, Map<String, E> variables) {
        return values(TermDag.of(term), variables).get(0);
    }

    /** The values of the graph's roots. Build the graph once to evaluate at many points. */
    public List<E> values(TermDag terms, Map<String, E> variables) {
        return terms.fold((term, operands) -> counted(step(term, operands, variables)));
    }

    public boolean holds(Relation relation, Map<String, E> variables) {
        E difference = value(relation.difference(), variables);
        if (!relation.comparison().needsOrder()) {
            return relation.comparison().accepts(meadow.isZero(difference) ? 0 : 1);
        }
        E sign = interpretation(Operation.SIGN).apply(List.of(difference));
        return relation.comparison().accepts(meadow.isZero(sign) ? 0 : meadow.equal(sign, meadow.one()) ? 1 : -1);
    }

    private E step(Term term, List<E> operands, Map<String, E> variables) {
        return switch (term.kind()) {
            case NUMERAL -> meadow.numeral(term.number());
            case VARIABLE -> lookUp(term.name(), variables);
            case ADD -> meadow.add(operands.get(0), operands.get(1));
            case MULTIPLY -> meadow.multiply(operands.get(0), operands.get(1));
            case NEGATE -> meadow.negate(operands.get(0));
            case INVERSE -> meadow.inverse(operands.get(0));
            case POWER -> power(operands.get(0), term.number());
            case SELECT -> select(operands.get(0), operands.get(1), operands.get(2));
            case SIGN, APPLY -> interpretation(term.operation()).apply(operands);
        };
    }

    private E lookUp(String name, Map<String, E> variables) {
        E value = variables.get(name);
        if (value == null) {
            throw new InputException("the name " + Text.quote(name) + " has no value in " + meadow.name());
        }
        return value;
    }

    private E power(E base, BigInteger exponent) {
        E product = meadow.one();
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            product = counted(meadow.multiply(product, product));
            product = exponent.testBit(bit) ? meadow.multiply(product, base) : product;
        }
        return product;
    }

    private E select(E condition, E ifZero, E otherwise) {
        if (meadow.isField()) {
            return meadow.isZero(condition) ? ifZero : otherwise;
        }
        E unit = meadow.multiply(condition, meadow.inverse(condition));
        return meadow.add(ifZero, meadow.multiply(unit, meadow.add(otherwise, meadow.negate(ifZero))));
    }

    private Function<List<E>, E> interpretation(Operation operation) {
        return meadow.interpret(operation)
                .orElseThrow(() -> new InputException(meadow.name() + " has no operation " + operation.name()));
    }

    private E counted(E value) {
        long bits = meadow.bits(value);
        budget.require(Limit.NUMBER_BITS, bits);
        budget.spend(Numbers.work(bits));
        return value;
    }
}
