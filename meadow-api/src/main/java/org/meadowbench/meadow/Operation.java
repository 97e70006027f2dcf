package org.meadowbench.meadow;

/** A function symbol beyond those of meadows, such as {@code sign}, {@code sin} or the constant {@code pi}. */
public record Operation(String name, int arity) {
    /** -1, 0 or 1, in a meadow that is ordered. */
    public static final Operation SIGN = new Operation("sign", 1);

    public Operation {
        if (!name.matches("[A-Za-z_][A-Za-z0-9_]*") || arity < 0) {
            throw new IllegalArgumentException("no operation can be named " + name + " with arity " + arity);
        }
    }
}
