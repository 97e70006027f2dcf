package org.meadowbench.strategies.internal.samples;

/** A value for each symbol: rationals, as residues and as floating-point numbers, or elements of one small field. */
final class Point {
    static final int RATIONAL = -1;

    /** Some element of the point's small field, or {@link #RATIONAL}. */
    final int field;

    final int[] exact;
    final double[] approximate;

    boolean generic;

    Point(int field, int symbols) {
        this.field = field;
        this.exact = new int[symbols];
        this.approximate = new double[symbols];
    }

    void set(int symbol, long numerator, long denominator) {
        exact[symbol] = Residues.multiply(Residues.of(numerator), Residues.invert(Residues.of(denominator)));
        approximate[symbol] = (double) numerator / denominator;
    }

    /** This point with one rational changed. */
    Point with(int symbol, int residue, double value) {
        Point changed = new Point(field, exact.length);
        System.arraycopy(exact, 0, changed.exact, 0, exact.length);
        System.arraycopy(approximate, 0, changed.approximate, 0, exact.length);
        changed.exact[symbol] = residue;
        changed.approximate[symbol] = residue == 0 ? 0 : value;
        return changed;
    }
}
