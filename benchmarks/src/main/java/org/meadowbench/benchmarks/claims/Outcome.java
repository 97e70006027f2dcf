package org.meadowbench.benchmarks.claims;

import java.time.Duration;

/** How a tool fared with a claim. A wrong verdict is no outcome: it ends the benchmark. */
record Outcome(Kind kind, double milliseconds) {
    enum Kind {
        DECIDED,
        UNDECIDED,
        /** The tool has no such theory. */
        OUT_OF_SCOPE
    }

    static final Duration LIMIT = Duration.ofSeconds(5);
    static final Outcome UNDECIDED = new Outcome(Kind.UNDECIDED, Double.POSITIVE_INFINITY);
    static final Outcome OUT_OF_SCOPE = new Outcome(Kind.OUT_OF_SCOPE, Double.POSITIVE_INFINITY);

    static Outcome decided(String tool, Example example, boolean holds, double milliseconds) {
        if (holds != example.holds()) {
            throw new IllegalStateException(tool + " disagrees with the label of " + example.name());
        }
        return new Outcome(Kind.DECIDED, milliseconds);
    }

    Object cell() {
        return kind == Kind.DECIDED ? (Object) milliseconds : kind == Kind.UNDECIDED ? "undecided" : "";
    }
}
