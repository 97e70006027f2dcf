package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** Numbers the terms that polynomials take for variables, and converts in both directions. Not safe across threads. */
public final class Indeterminates {
    private static final int EXPONENT_BITS = 20;

    private final List<Term> atoms = new ArrayList<>();
    private final Map<Term, Integer> numbers = new HashMap<>();

    /** A table in which these names are the variables 0, 1, and so on. */
    public static Indeterminates of(List<String> names) {
        Indeterminates table = new Indeterminates();
        names.forEach(name -> table.number(Term.variable(name)));
        return table;
    }

    /** The variable that stands for a term; a new one at first sight. */
    public int number(Term atom) {
        return numbers.computeIfAbsent(atom, added -> {
            atoms.add(added);
            return atoms.size() - 1;
        });
    }

    public Term atom(int variable) {
        return atoms.get(variable);
    }

    public int size() {
        return atoms.size();
    }

    /** Multiplies out. Whatever is no ring operation, such as an inverse or a vast power, becomes a variable as it stands. */
    public Polynomial polynomial(Term term, Budget budget) {
        TermDag graph = TermDag.of(term);
        boolean[] needed = new boolean[graph.size()];
        needed[graph.root(0)] = true;
        for (int index = graph.size() - 1; index >= 0; index--) {
            Term node = graph.node(index);
            for (int i = 0;
                    needed[index] && !isAtom(node) && i < node.operands().size();
                    i++) {
                needed[graph.operand(index, i)] = true;
            }
        }
        Polynomial[] values = new Polynomial[graph.size()];
        int[] unread = new int[graph.size()];
        for (int index = 0; index < graph.size(); index++) {
            Term node = graph.node(index);
            unread[index] = graph.uses(index);
            if (needed[index] && isAtom(node)) {
                values[index] = Polynomial.variable(number(node));
            } else if (needed[index]) {
                List<Polynomial> operands = new ArrayList<>();
                for (int i = 0; i < node.operands().size(); i++) {
                    int operand = graph.operand(index, i);
                    operands.add(values[operand]);
                    values[operand] = --unread[operand] == 0 ? Polynomial.ZERO : values[operand];
                }
                values[index] = combine(node, operands, budget);
            }
        }
        return values[graph.root(0)];
    }

    /** The plain sum of monomials, the leading one first. */
    public Term term(Polynomial polynomial) {
        Term sum = Term.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            BigInteger coefficient = polynomial.coefficient(i);
            Term product = term(coefficient.abs(), polynomial.monomial(i));
            Term signed = coefficient.signum() < 0 ? product.negate() : product;
            sum = i == 0 ? signed : sum.plus(signed);
        }
        return sum;
    }

    private Term term(BigInteger coefficient, Monomial monomial) {
        Term product = Term.numeral(coefficient);
        for (int i = 0; i < monomial.width(); i++) {
            Term power = atom(monomial.variable(i)).power(BigInteger.valueOf(monomial.exponent(i)));
            product = i == 0 && coefficient.equals(BigInteger.ONE) ? power : product.times(power);
        }
        return product;
    }

    private static boolean isAtom(Term node) {
        return switch (node.kind()) {
            case NUMERAL, ADD, MULTIPLY, NEGATE -> false;
            case POWER -> node.number().bitLength() > EXPONENT_BITS;
            case VARIABLE, INVERSE, SELECT, SIGN, APPLY -> true;
        };
    }

    private static Polynomial combine(Term node, List<Polynomial> operands, Budget budget) {
        return switch (node.kind()) {
            case ADD -> operands.get(0).plus(operands.get(1), budget);
            case MULTIPLY -> operands.get(0).times(operands.get(1), budget);
            case NEGATE -> operands.get(0).negate();
            case POWER -> operands.get(0).power(node.number().intValueExact(), budget);
            default -> Polynomial.constant(node.number());
        };
    }
}
