package org.meadowbench.analysis.internal.symbolic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Term.Kind;
import org.meadowbench.meadow.theory.Theory;

/**
 * Builds terms so that equal ones are one object, and simplifies only what costs constant time and loses no sharing.
 * Each rule holds in all models of the theory. Not safe across threads.
 */
public final class TermBuilder {
    private static final Term MINUS_ONE = Term.numeral(-1);

    private final Map<Term, Term> built = new HashMap<>();
    private final Theory theory;
    private final Budget budget;

    public TermBuilder(Theory theory, Budget budget) {
        this.theory = theory;
        this.budget = budget;
    }

    /** How many distinct compound terms were built. */
    public int size() {
        return built.size();
    }

    /** The outermost symbol of a term on operands from this builder. */
    public Term rebuild(Term symbol, List<Term> operands) {
        return switch (symbol.kind()) {
            case NUMERAL -> symbol;
            case ADD -> add(operands.get(0), operands.get(1));
            case MULTIPLY -> multiply(operands.get(0), operands.get(1));
            case NEGATE -> negate(operands.get(0));
            case INVERSE -> inverse(operands.get(0));
            case SIGN -> sign(operands.get(0));
            case SELECT -> select(isZero(operands.get(0)), operands.get(1), operands.get(2));
            case VARIABLE, POWER, APPLY -> share(symbol.withOperands(operands));
        };
    }

    public Term variable(String name) {
        return share(Term.variable(name));
    }

    public Term subtract(Term left, Term right) {
        return add(left, negate(right));
    }

    /** The first term where the condition holds, and the second elsewhere. */
    public Term select(Condition condition, Term then, Term otherwise) {
        Term tested = condition.term();
        Term ifZero = arm(condition.zero() ? then : otherwise, tested, 1);
        Term ifNotZero = arm(condition.zero() ? otherwise : then, tested, 2);
        if (tested.equals(Term.ZERO) || ifZero.equals(ifNotZero)) {
            return ifZero;
        }
        if (ifZero.equals(Term.ZERO) && ifNotZero.equals(tested)) {
            return tested;
        }
        return share(Term.select(tested, ifZero, ifNotZero));
    }

    /** The condition that a term is zero, without the symbols that make no difference to that. */
    public Condition isZero(Term term) {
        Term rest = term;
        boolean zero = true;
        while (true) {
            Constant constant = constant(rest);
            if (constant != null && theory.isUnit(constant.numerator())) {
                return zero ? Condition.FALSE : Condition.TRUE;
            }
            if (constant != null) {
                return new Condition(Term.numeral(constant.numerator().abs()), zero);
            }
            Kind kind = rest.kind();
            if (kind == Kind.SELECT
                    && isUnit(rest.operand(1))
                    && rest.operand(2).equals(Term.ZERO)) {
                zero = !zero;
            } else if (!(kind == Kind.NEGATE
                    || kind == Kind.INVERSE
                    || (kind == Kind.SIGN && theory.isOrdered())
                    || (kind == Kind.SELECT && rest.operand(1).equals(Term.ZERO) && isUnit(rest.operand(2))))) {
                return new Condition(rest, zero);
            }
            rest = rest.operand(0);
        }
    }

    public Condition and(Condition first, Condition second) {
        return choose(first, second, Condition.FALSE);
    }

    public Condition or(Condition first, Condition second) {
        return choose(first, Condition.TRUE, second);
    }

    /** The second condition where the first holds, and the third elsewhere. */
    public Condition choose(Condition condition, Condition then, Condition otherwise) {
        boolean zero = then.term().equals(Term.ZERO) ? otherwise.zero() : then.zero();
        Condition chosen = isZero(select(condition, encode(then, zero), encode(otherwise, zero)));
        return zero ? chosen : chosen.negate();
    }

    /** Whether the term is a numeral, or a fraction of numerals. */
    public boolean isConstant(Term term) {
        return Constant.read(term) != null;
    }

    private boolean isUnit(Term term) {
        Constant constant = constant(term);
        return constant != null && theory.isUnit(constant.numerator());
    }

    private Term encode(Condition condition, boolean zero) {
        return condition.zero() == zero
                ? condition.term()
                : select(new Condition(condition.term(), true), Term.ONE, Term.ZERO);
    }

    public Term add(Term left, Term right) {
        if (left.equals(Term.ZERO) || right.equals(Term.ZERO)) {
            return left.equals(Term.ZERO) ? right : left;
        }
        if (isNegationOf(left, right) || isNegationOf(right, left)) {
            return Term.ZERO;
        }
        Constant first = constant(left);
        Constant second = first == null ? null : constant(right);
        if (first != null && second != null && (first.isInteger() || second.isInteger() || first.foldsWith(second))) {
            return write(first.plus(second));
        }
        // So that it reads a - b, and not -b + a.
        boolean swap = left.kind() == Kind.NEGATE && right.kind() != Kind.NEGATE;
        return swap ? shareEither(right.plus(left), left.plus(right)) : shareEither(left.plus(right), right.plus(left));
    }

    public Term multiply(Term left, Term right) {
        Constant first = constant(left);
        Constant second = first == null ? null : constant(right);
        if (first != null && second != null && first.foldsWith(second)) {
            return write(first.times(second));
        }
        Term trivial = scale(left, right);
        trivial = trivial == null ? scale(right, left) : trivial;
        return trivial == null ? shareEither(left.times(right), right.times(left)) : trivial;
    }

    private @Nullable Term scale(Term factor, Term other) {
        if (factor.equals(Term.ZERO)) {
            return Term.ZERO;
        }
        if (factor.equals(Term.ONE)) {
            return other;
        }
        return factor.equals(MINUS_ONE) ? negate(other) : null;
    }

    public Term negate(Term term) {
        Constant constant = constant(term);
        if (constant != null) {
            return write(new Constant(constant.numerator().negate(), constant.denominator()));
        }
        return term.kind() == Kind.NEGATE ? term.operand(0) : share(term.negate());
    }

    public Term inverse(Term term) {
        Constant constant = constant(term);
        if (constant != null && theory.isUnit(constant.numerator())) {
            return write(Constant.of(constant.denominator(), constant.numerator()));
        }
        if (term.equals(Term.ZERO)) {
            return term;
        }
        return term.kind() == Kind.INVERSE ? term.operand(0) : share(term.inverse());
    }

    private Term sign(Term term) {
        if (!theory.isOrdered()) {
            return share(term.sign());
        }
        Constant constant = constant(term);
        if (constant != null) {
            return Term.numeral(constant.numerator().signum());
        }
        return term.kind() == Kind.SIGN ? term : share(term.sign());
    }

    // Fractions obey the usual laws only where their denominators are units.
    private @Nullable Constant constant(Term term) {
        Constant constant = Constant.read(term);
        return constant == null || constant.isInteger() || theory.isUnit(constant.denominator()) ? constant : null;
    }

    private Term write(Constant constant) {
        budget.require(Limit.NUMBER_BITS, constant.numerator().bitLength());
        budget.require(Limit.NUMBER_BITS, constant.denominator().bitLength());
        Term numerator = Term.numeral(constant.numerator());
        if (constant.isInteger()) {
            return numerator;
        }
        Term reciprocal = share(Term.numeral(constant.denominator()).inverse());
        return constant.numerator().equals(BigInteger.ONE) ? reciprocal : share(numerator.times(reciprocal));
    }

    private Term shareEither(Term term, Term commuted) {
        Term known = built.get(commuted);
        return known == null ? share(term) : known;
    }

    private Term share(Term term) {
        Term known = built.putIfAbsent(term, term);
        return known == null ? term : known;
    }

    private static Term arm(Term term, Term tested, int position) {
        return term.kind() == Kind.SELECT && term.operand(0).equals(tested) ? term.operand(position) : term;
    }

    private static boolean isNegationOf(Term term, Term other) {
        return term.kind() == Kind.NEGATE && term.operand(0).equals(other);
    }
}
