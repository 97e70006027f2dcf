package org.meadowbench.plugins.z3;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealSort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a model of Z3 gives to the variables. */
final class Values {
    private static final List<String> SIMPLE = List.of("0", "1", "-1", "2", "-2", "1/2", "3", "3/5", "-3/5");

    private final Map<String, Expr<RealSort>> values = new LinkedHashMap<>();

    Values(Model model, Translation translation) {
        translation.variables().forEach((name, variable) -> values.put(name, model.eval(variable, true)));
    }

    long irrational() {
        return values.values().stream()
                .filter(value -> value instanceof AlgebraicNum)
                .count();
    }

    /** Rationals to try for a variable: simple ones, and some near its value. */
    List<String> candidates(String name) {
        List<String> candidates = new ArrayList<>(SIMPLE);
        if (values.get(name) instanceof AlgebraicNum number) {
            candidates.addAll(
                    List.of(fraction(number.toLower(1)), fraction(number.toUpper(1)), fraction(number.toLower(6))));
        }
        return candidates;
    }

    Answer answer() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(
                name, value instanceof RatNum number ? fraction(number) : RootObjects.convert(value.toString())));
        return new Answer.Model(texts, irrational() == 0);
    }

    private static String fraction(RatNum number) {
        return number.getBigIntNumerator() + "/" + number.getBigIntDenominator();
    }
}
