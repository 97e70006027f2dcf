package org.meadowbench.analysis.internal.symbolic;

import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;

/** That a term is zero, or that it is not. */
public record Condition(Term term, boolean zero) {
    public static final Condition TRUE = new Condition(Term.ZERO, true);
    public static final Condition FALSE = new Condition(Term.ZERO, false);

    public Condition negate() {
        return new Condition(term, !zero);
    }

    public boolean isTrue() {
        return equals(TRUE);
    }

    public boolean isFalse() {
        return equals(FALSE);
    }

    public Relation relation() {
        return zero ? Relation.zero(term) : Relation.nonZero(term);
    }
}
