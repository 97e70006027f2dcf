package org.meadowbench.meadow.signed.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.internal.field.ElementText;
import org.meadowbench.meadow.internal.field.PolynomialText;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.internal.RationalFactors;

/** Reads one real algebraic number. It is that meadow with {@code sqrt} added, which is partial and so no operation. */
final class RootText extends RealAlgebraics {
    private static final Operation SQRT = new Operation("sqrt", 1);
    private static final Pattern ROOT = Pattern.compile("root *\\(([^;]*+); *([0-9]{1,9}) *\\)");
    private static final String ADVICE =
            "Write a term such as -7/3, 1+sqrt(2), or root(x^3-2;1) for the first real root in ascending order.";

    private final ElementText element;

    RootText(String text) {
        this.element = new ElementText(text, NAME, ADVICE);
    }

    RealAlgebraic value() {
        Map<String, RealAlgebraic> roots = new HashMap<>();
        String plain = ROOT.matcher(element.text()).replaceAll(match -> {
            String name = "root_" + roots.size();
            roots.put(name, root(match.group(1), Integer.parseInt(match.group(2))));
            return " " + name + " ";
        });
        return new ElementText(plain, NAME, ADVICE).valueIn(this, roots, SQRT);
    }

    @Override
    public Optional<Function<List<RealAlgebraic>, RealAlgebraic>> interpret(Operation operation) {
        return operation.equals(SQRT) ? Optional.of(operands -> sqrt(operands.get(0))) : super.interpret(operation);
    }

    private RealAlgebraic root(String polynomial, int rank) {
        List<RealRoot> roots = ascending(
                new PolynomialText<>(RealRoot.RING.field(), "x", Budget.start(Limits.defaults())).monic(polynomial));
        if (rank < 1 || rank > roots.size()) {
            throw element.error(
                    "the polynomial has " + Text.count(roots.size(), "real root") + ", and they count from 1");
        }
        return RealAlgebraic.of(roots.get(rank - 1));
    }

    // The positive roots of f(x^2) are the square roots of those of f, in the same order.
    private RealAlgebraic sqrt(RealAlgebraic square) {
        if (square.signum() < 0) {
            throw element.error("a negative number has no real square root");
        }
        RealRoot root = square.asRoot();
        List<RealRoot> conjugates = ascending(root.polynomial());
        List<RealRoot> candidates = ascending(RealRoot.RING.of(root.polynomial().stream()
                .flatMap(coefficient -> Stream.of(coefficient, Rational.ZERO))
                .toList()));
        return RealAlgebraic.of(candidates.get(candidates.size() - conjugates.size() + conjugates.indexOf(root)));
    }

    private static List<RealRoot> ascending(List<Rational> polynomial) {
        RealField.requireDegree(polynomial.size() - 1);
        return RealRoot.allOf(RationalFactors.of(polynomial)).stream()
                .sorted(RealRoot::compare)
                .toList();
    }
}
