package org.meadowbench.plugins.notations;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.meadowbench.meadow.term.Term;

/** The operations of FPCore that a signed meadow has. */
final class Arithmetic {
    /** The operands to translate, and what to make of their terms. */
    record Call(List<Expression> operands, Function<List<Term>, Term> result) {}

    private Arithmetic() {}

    static Call call(Expression form, Forms forms, FpcoreNumbers numbers) {
        return switch (form.head()) {
            case "+" -> binary(form, forms, Term::plus);
            case "-" ->
                form.operands().size() == 1
                        ? new Call(form.operands(), terms -> terms.get(0).negate())
                        : binary(form, forms, Term::minus);
            case "*" -> binary(form, forms, Term::times);
            case "/" -> binary(form, forms, Term::over);
            case "fmin" -> binary(form, forms, Term::min);
            case "fmax" -> binary(form, forms, Term::max);
            case "fabs" ->
                new Call(forms.operands(form, 1), terms -> terms.get(0).abs());
            case "fma" ->
                new Call(
                        forms.operands(form, 3),
                        terms -> terms.get(0).times(terms.get(1)).plus(terms.get(2)));
            case "digits" -> new Call(List.of(), terms -> numbers.digits(form));
            case "pow" -> {
                BigInteger exponent = numbers.integer(forms.operands(form, 2).get(1), "the exponent of 'pow'");
                yield new Call(
                        form.operands().subList(0, 1), terms -> terms.get(0).power(exponent));
            }
            default -> throw forms.unsupported(form.items().get(0), form.head());
        };
    }

    private static Call binary(Expression form, Forms forms, BinaryOperator<Term> operation) {
        return new Call(forms.operands(form, 2), terms -> operation.apply(terms.get(0), terms.get(1)));
    }
}
