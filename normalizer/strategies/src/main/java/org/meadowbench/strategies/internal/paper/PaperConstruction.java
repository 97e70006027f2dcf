package org.meadowbench.strategies.internal.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.algebra.forms.NormalForms;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/**
 * A term as a sum of quotients of polynomials, a polynomial as a sum of monomials, and a numeral as a sum of ones: at most
 * 5 variables. A signed polynomial is first split into its 3^n cases, which makes at most 8.
 */
public final class PaperConstruction {
    private final Indeterminates indeterminates;
    private final Theory theory;
    private final Context context;
    private final Budget budget;

    private PaperConstruction(Term term, Theory theory, Context context) {
        this.indeterminates = Indeterminates.of(TermDag.of(term).variables());
        this.theory = theory;
        this.context = context;
        this.budget = context.budget();
    }

    public static StraightLine program(Term term, Theory theory, Context context) {
        return new PaperConstruction(term, theory, context).quotients(term).program();
    }

    private Code quotients(Term term) {
        return NormalForms.quotients(term, theory, context).stream()
                .map(quotient -> signed(quotient.numerator())
                        .times(signed(quotient.denominator()).then(Step.invert(0))))
                .reduce(Code::plus)
                .orElseThrow();
    }

    /** One of the 3^n cases: the polynomial has the sign. */
    private record Assumption(Polynomial polynomial, int sign) {}

    private Code signed(Term polynomial) {
        List<Code> sum = new ArrayList<>();
        split(
                polynomial,
                List.of(),
                summand -> sum.add(sum.isEmpty() ? summand : sum.remove(0).plus(summand)));
        return sum.isEmpty() ? constant(Step.zero(0)) : sum.get(0);
    }

    private void split(Term term, List<Assumption> assumed, Consumer<Code> summands) {
        TermDag graph = TermDag.of(term);
        budget.spend(16L * graph.size());
        // The graph lists operands first, so its first sign is an innermost one.
        Optional<Term> innermost = IntStream.range(0, graph.size())
                .mapToObj(graph::node)
                .filter(node -> node.kind() == Term.Kind.SIGN)
                .findFirst();
        Polynomial polynomial =
                indeterminates.polynomial(innermost.map(sign -> sign.operand(0)).orElse(term), budget);
        if (innermost.isEmpty()) {
            if (!polynomial.isZero()) {
                summands.accept(assumed.stream().map(this::indicator).reduce(polynomial(polynomial), Code::times));
            }
            return;
        }
        for (int sign = -1; sign <= 1; sign++) {
            Term value = Term.numeral(sign);
            Term rest = graph.<Term>fold(
                            (node, operands) -> node.equals(innermost.get()) ? value : node.withOperands(operands))
                    .get(0);
            split(
                    rest,
                    Stream.concat(assumed.stream(), Stream.of(new Assumption(polynomial, sign)))
                            .toList(),
                    summands);
        }
    }

    // The pseudo zero of s(p), 1 + s(p) or 1 - s(p).
    private Code indicator(Assumption assumption) {
        Supplier<Code> tested = () -> {
            Code sign = polynomial(assumption.polynomial()).then(Step.sign(0));
            return assumption.sign() == 0
                    ? sign
                    : (assumption.sign() > 0 ? sign.then(Step.negate(0)) : sign).plus(constant(Step.one(0)));
        };
        return tested.get()
                .times(tested.get().then(Step.invert(0)))
                .then(Step.negate(0))
                .plus(constant(Step.one(0)));
    }

    private Code polynomial(Polynomial polynomial) {
        return IntStream.range(0, polynomial.size())
                .mapToObj(index -> monomial(polynomial.coefficient(index), polynomial.monomial(index)))
                .reduce(Code::plus)
                .orElseGet(() -> constant(Step.zero(0)));
    }

    private Code monomial(BigInteger coefficient, Monomial monomial) {
        // Each further 1 takes three instructions.
        budget.require(
                Limit.OUTPUT,
                3
                        * coefficient
                                .abs()
                                .min(BigInteger.valueOf(Long.MAX_VALUE / 3))
                                .longValue());
        Code code = constant(Step.one(0));
        for (long ones = coefficient.abs().longValueExact(); ones > 1; ones--) {
            code.plus(constant(Step.one(0)));
        }
        for (int position = 0; position < monomial.width(); position++) {
            for (int power = 0; power < monomial.exponent(position); power++) {
                code.times(atom(indeterminates.atom(monomial.variable(position))));
            }
        }
        return coefficient.signum() < 0 ? code.then(Step.negate(0)) : code;
    }

    // The paper has only inputs here; a plugin's operation takes the variables that its operands need.
    private Code atom(Term atom) {
        if (atom.kind() == Term.Kind.VARIABLE) {
            return constant(Step.load(0, atom.name()));
        }
        if (atom.kind() != Term.Kind.APPLY) {
            throw new LimitException(
                    "the paper's construction writes a power as a product, and " + atom + " is too long");
        }
        return switch (atom.operands().size()) {
            case 0 -> constant(Step.apply(atom.operation(), 0));
            case 1 -> quotients(atom.operand(0)).then(Step.apply(atom.operation(), 0));
            default ->
                quotients(atom.operand(0)).combine(quotients(atom.operand(1)), Step.apply(atom.operation(), 0, 1));
        };
    }

    private Code constant(Step step) {
        return new Code(step, budget);
    }
}
