package org.meadowbench.plugins.z3;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Rewrites Z3's {@code (root-obj (+ (^ x 2) (- 2)) 1)} as the {@code root(x^2 + -2; 1)} of {@code real-algebraic}. */
final class RootObjects {
    private RootObjects() {}

    static String convert(String expression) {
        return next(new StringTokenizer(expression.replace("(", " ( ").replace(")", " ) ")));
    }

    // The polynomial is a flat sum of monomials, so the recursion is shallow.
    private static String next(StringTokenizer tokens) {
        String token = tokens.nextToken();
        if (!token.equals("(")) {
            return token;
        }
        String operator = tokens.nextToken();
        List<String> operands = new ArrayList<>();
        for (String operand = next(tokens); !operand.equals(")"); operand = next(tokens)) {
            operands.add(operand);
        }
        if (operator.equals("root-obj")) {
            return "root(" + String.join(";", operands) + ")";
        }
        return "(" + (operands.size() == 1 ? operator : "") + String.join(operator, operands) + ")";
    }
}
