package org.meadowbench.strategies.internal.forms;

import java.util.List;
import org.meadowbench.meadow.term.Term;

/** Recognises the terms that {@link Term#min} and {@link Term#max} build. */
public final class Extremes {
    private Extremes() {}

    /** The two terms of which the node is the minimum or the maximum; none if it is neither. */
    public static List<Term> operands(Term node) {
        Term sum = node;
        for (Term.Kind kind : List.of(Term.Kind.MULTIPLY, Term.Kind.ADD)) {
            sum = sum.kind() == kind ? sum.operand(0) : Term.ZERO;
        }
        boolean extreme = sum.kind() == Term.Kind.ADD
                && (node.equals(sum.operand(0).max(sum.operand(1)))
                        || node.equals(sum.operand(0).min(sum.operand(1))));
        return extreme ? sum.operands() : List.of();
    }
}
