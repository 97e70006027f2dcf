package org.meadowbench.plugins.trig;

import java.util.Optional;
import org.meadowbench.common.LimitException;

/** Pi, or a sine that has no exact value. Two that are written alike are the same. */
final class Atom implements Comparable<Atom> {
    static final Atom PI = new Atom("pi", Optional.empty(), 0);

    // Enclosing a sine recurses into its argument.
    private static final int DEEPEST = 100;

    private final String text;
    private final Optional<Real> angle;
    private final int depth;

    private Atom(String text, Optional<Real> angle, int depth) {
        this.text = text;
        this.angle = angle;
        this.depth = depth;
    }

    static Atom sine(Real angle) {
        int depth = 1 + angle.atoms().mapToInt(atom -> atom.depth).max().orElse(0);
        if (depth > DEEPEST) {
            throw new LimitException("a value in trig passed the limit of " + DEEPEST + " nested sines");
        }
        return new Atom("sin(" + angle + ")", Optional.of(angle), depth);
    }

    /** What this is the sine of; empty for pi. */
    Optional<Real> angle() {
        return angle;
    }

    @Override
    public int compareTo(Atom other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Atom that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
