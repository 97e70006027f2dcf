package org.meadowbench.plugins.pictures;

import org.meadowbench.pga.threads.ThreadGraph;

/** How a state is shown in every format. */
final class States {
    private States() {}

    static Figure.Shape shape(ThreadGraph thread, int state) {
        if (thread.kind(state) != ThreadGraph.Kind.ACTION) {
            return Figure.Shape.END;
        }
        return thread.onTrue(state) == thread.onFalse(state) ? Figure.Shape.PREFIX : Figure.Shape.BRANCH;
    }

    /** Without the characters that no XML or TeX file may hold. */
    static String text(ThreadGraph thread, int state) {
        return switch (thread.kind(state)) {
            case STOP -> "S";
            case DEADLOCK -> "D";
            case ACTION -> thread.action(state).replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
        };
    }
}
