package org.meadowbench.meadow.laws;

import java.util.List;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;

/** A set of laws, as the paper names them. */
public enum Axioms {
    /** A commutative ring with a restricted inverse: what makes a meadow. */
    MD(
            "Md",
            "(x + y) + z = x + (y + z)",
            "x + y = y + x",
            "x + 0 = x",
            "x + (-x) = 0",
            "(x*y)*z = x*(y*z)",
            "x*y = y*x",
            "1*x = x",
            "x*(y + z) = x*y + x*z",
            "inv(inv(x)) = x",
            "x*(x*inv(x)) = x"),
    /** What makes a meadow a cancellation meadow. */
    INVERSE_LAW("inverse law", "x != 0 => x*inv(x) = 1"),
    /** What makes a meadow a signed one. */
    SIGNS(
            "Signs",
            "sign(x/x) = x/x",
            "sign(1 - x/x) = 1 - x/x",
            "sign(-1) = -1",
            "sign(inv(x)) = sign(x)",
            "sign(x*y) = sign(x)*sign(y)",
            "(1 - (sign(x) - sign(y))/(sign(x) - sign(y)))*(sign(x + y) - sign(x)) = 0");

    private final String title;
    private final String lines;

    Axioms(String title, String... laws) {
        this.title = title;
        this.lines = String.join("\n", laws);
    }

    public String title() {
        return title;
    }

    /** Each law as a claim that {@link org.meadowbench.meadow.term.Terms#parseClaim} reads. */
    public List<String> laws() {
        return lines.lines().toList();
    }

    /** Whether the meadow has the operations that these laws speak of. */
    public boolean applyTo(Meadow<?> meadow) {
        return this != SIGNS || meadow.interpret(Operation.SIGN).isPresent();
    }
}
