package org.meadowbench.plugins.z3;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.RealSort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** Conditions on meadow terms as formulas of real arithmetic. Each inverse and each unknown operation is a new constant. */
final class Translation {
    /** A term's formula; for a sign, also the formula whose sign it is. */
    private record Value(
            Expr<RealSort> formula,
            boolean constant,
            @Nullable Expr<RealSort> signOf) {}

    private final Context context;
    private final Expr<RealSort> zero;
    private final Expr<RealSort> one;
    private final Map<String, Expr<RealSort>> variables = new LinkedHashMap<>();
    private final List<BoolExpr> formulas = new ArrayList<>();
    private final Map<Term, Expr<RealSort>> translated = new HashMap<>();
    private boolean linear = true;
    private int constants;

    Translation(List<Relation> conditions, Context context) {
        this.context = context;
        this.zero = context.mkReal(0);
        this.one = context.mkReal(1);
        TermDag graph = TermDag.of(conditions.stream().map(Relation::difference).toList());
        graph.variables().forEach(name -> variables.put(name, fresh()));
        List<Value> values = graph.fold(this::translate);
        for (int i = 0; i < values.size(); i++) {
            formulas.add(compare(values.get(i).formula(), conditions.get(i).comparison()));
        }
    }

    Map<String, Expr<RealSort>> variables() {
        return variables;
    }

    List<BoolExpr> formulas() {
        return formulas;
    }

    /** Whether every piece is linear, which the simplex method decides. */
    boolean isLinear() {
        return linear;
    }

    private Value translate(Term term, List<Value> operands) {
        boolean constant = term.kind() != Term.Kind.VARIABLE
                && term.kind() != Term.Kind.APPLY
                && operands.stream().allMatch(Value::constant);
        List<Expr<RealSort>> parts = operands.stream().map(Value::formula).toList();
        Expr<RealSort> formula =
                switch (term.kind()) {
                    case NUMERAL -> context.mkReal(term.number().toString());
                    case VARIABLE -> Objects.requireNonNull(variables.get(term.name()));
                    case ADD -> add(parts.get(0), parts.get(1));
                    case MULTIPLY -> extremum(term).orElseGet(() -> multiply(operands.get(0), operands.get(1)));
                    case NEGATE -> context.mkUnaryMinus(parts.get(0));
                    case INVERSE -> inverse(operands.get(0));
                    case POWER -> power(operands.get(0), term.number());
                    case SELECT -> context.mkITE(context.mkEq(parts.get(0), zero), parts.get(1), parts.get(2));
                    case SIGN -> timesSign(one, parts.get(0));
                    case APPLY -> fresh();
                };
        translated.put(term, formula);
        return new Value(formula, constant, term.kind() == Term.Kind.SIGN ? parts.get(0) : null);
    }

    // Written with abs, min and max use each operand twice, which Z3 pays for when they nest.
    private Optional<Expr<RealSort>> extremum(Term product) {
        Term sum = product.operand(0);
        if (sum.kind() != Term.Kind.ADD || sum.operand(0).kind() != Term.Kind.ADD) {
            return Optional.empty();
        }
        Term left = sum.operand(0).operand(0);
        Term right = sum.operand(0).operand(1);
        boolean greater = product.equals(left.max(right));
        if (!greater && !product.equals(left.min(right))) {
            return Optional.empty();
        }
        Expr<RealSort> first = Objects.requireNonNull(translated.get(left));
        Expr<RealSort> second = Objects.requireNonNull(translated.get(right));
        Expr<RealSort> extremum = fresh();
        for (Expr<RealSort> operand : List.of(first, second)) {
            formulas.add(greater ? context.mkGe(extremum, operand) : context.mkLe(extremum, operand));
        }
        formulas.add(
                greater
                        ? context.mkOr(context.mkLe(extremum, first), context.mkLe(extremum, second))
                        : context.mkOr(context.mkGe(extremum, first), context.mkGe(extremum, second)));
        return Optional.of(extremum);
    }

    // A product with a sign is a choice, which keeps abs linear.
    private Expr<RealSort> multiply(Value left, Value right) {
        if (right.signOf() != null) {
            return timesSign(left.formula(), right.signOf());
        }
        if (left.signOf() != null) {
            return timesSign(right.formula(), left.signOf());
        }
        linear &= left.constant() || right.constant();
        return times(left.formula(), right.formula());
    }

    private Expr<RealSort> timesSign(Expr<RealSort> value, Expr<RealSort> subject) {
        Expr<RealSort> otherwise =
                value.equals(subject) ? value : context.mkITE(context.mkGt(subject, zero), value, zero);
        return context.mkITE(context.mkLt(subject, zero), context.mkUnaryMinus(value), otherwise);
    }

    private Expr<RealSort> inverse(Value value) {
        BoolExpr isZero = context.mkEq(value.formula(), zero);
        if (value.constant() || value.signOf() != null) {
            return value.constant()
                    ? context.mkITE(isZero, zero, context.mkDiv(one, value.formula()))
                    : value.formula();
        }
        linear = false;
        Expr<RealSort> inverse = fresh();
        formulas.add(context.mkImplies(isZero, context.mkEq(inverse, zero)));
        formulas.add(context.mkImplies(context.mkNot(isZero), context.mkEq(times(inverse, value.formula()), one)));
        return inverse;
    }

    private Expr<RealSort> power(Value base, BigInteger exponent) {
        linear &= base.constant();
        Expr<RealSort> power = one;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = times(power, power);
            power = exponent.testBit(bit) ? times(power, base.formula()) : power;
        }
        return power;
    }

    private BoolExpr compare(Expr<RealSort> value, Comparison comparison) {
        return switch (comparison) {
            case EQUAL -> context.mkEq(value, zero);
            case NOT_EQUAL -> context.mkNot(context.mkEq(value, zero));
            case LESS -> context.mkLt(value, zero);
            case LESS_OR_EQUAL -> context.mkLe(value, zero);
            case GREATER -> context.mkGt(value, zero);
            case GREATER_OR_EQUAL -> context.mkGe(value, zero);
        };
    }

    private ArithExpr<RealSort> add(Expr<RealSort> left, Expr<RealSort> right) {
        return context.mkAdd(left, right);
    }

    private ArithExpr<RealSort> times(Expr<RealSort> left, Expr<RealSort> right) {
        return context.mkMul(left, right);
    }

    private Expr<RealSort> fresh() {
        return context.mkRealConst("v" + constants++);
    }
}
