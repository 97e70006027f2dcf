package org.meadowbench.benchmarks.startup;

/** The bare JVM's program. */
public final class Idle {
    private Idle() {}

    public static void main(String[] unused) {
        System.out.println();
    }
}
