package org.meadowbench.meadow.internal.field;

import java.math.BigInteger;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;

/** Reads polynomials in one variable, such as the f of {@code Q[g]/(f)}. */
public final class PolynomialText<E> {
    /** Arithmetic is quadratic in the degree and a test of irreducibility at least cubic. */
    public static final int HIGHEST_DEGREE = 1024;

    private final Polynomials<E> ring;
    private final String variable;
    private final Budget budget;

    public PolynomialText(Meadow<E> field, String variable, Budget budget) {
        this.ring = new Polynomials<>(field);
        this.variable = variable;
        this.budget = budget;
    }

    /** The monic multiple of the polynomial that the text gives, which must not be constant. */
    public List<E> monic(String text) {
        Term term = Terms.parse(Source.of("polynomial", text), List.of(), budget);
        List<E> polynomial = TermDag.of(term).<List<E>>fold(this::expand).get(0);
        if (polynomial.size() < 2) {
            throw new InputException("the polynomial " + Text.quote(text) + " is constant over "
                            + ring.field().name())
                    .suggesting("Give one in " + variable + ", such as " + variable + "^2+" + variable + "+1.");
        }
        return ring.monic(polynomial);
    }

    private List<E> expand(Term term, List<List<E>> operands) {
        return switch (term.kind()) {
            case NUMERAL -> ring.constant(ring.field().numeral(term.number()));
            case VARIABLE -> {
                if (!term.name().equals(variable)) {
                    throw new InputException(
                            "the polynomial must be written in " + variable + ", not " + Text.quote(term.name()));
                }
                yield ring.variable();
            }
            case ADD -> ring.add(operands.get(0), operands.get(1));
            case NEGATE -> ring.negate(operands.get(0));
            case MULTIPLY -> multiply(operands.get(0), operands.get(1));
            case POWER -> power(operands.get(0), term.number());
            case INVERSE -> {
                if (operands.get(0).size() != 1) {
                    throw new InputException("a polynomial may divide only by constants other than zero");
                }
                yield ring.constant(ring.field().inverse(operands.get(0).get(0)));
            }
            case SELECT, SIGN, APPLY -> throw new InputException("a polynomial may use only +, -, * and powers");
        };
    }

    private List<E> power(List<E> base, BigInteger exponent) {
        List<E> product = ring.constant(ring.field().one());
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            product = multiply(product, product);
            product = exponent.testBit(bit) ? multiply(product, base) : product;
        }
        return product;
    }

    private List<E> multiply(List<E> left, List<E> right) {
        if (left.size() + right.size() - 2 > HIGHEST_DEGREE) {
            throw new InputException("the degree of the polynomial must be at most " + HIGHEST_DEGREE);
        }
        budget.spend((long) left.size() * right.size());
        List<E> product = ring.multiply(left, right);
        budget.require(Limit.NUMBER_BITS, ring.bits(product));
        return product;
    }
}
