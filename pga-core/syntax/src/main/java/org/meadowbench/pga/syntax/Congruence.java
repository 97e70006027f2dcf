package org.meadowbench.pga.syntax;

import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.internal.Text;

/** The two equalities of program algebra, with the canonical forms that decide them. All methods are linear. */
public enum Congruence {
    /** PGA1 to PGA4: the same instructions in the same order. Its form is the first canonical form. */
    SINGLE_PASS,
    /** PGA1 to PGA8: the same up to chains of jumps. Its form is the second canonical form. */
    STRUCTURAL;

    /** The canonical form that keeps the lengths of prefix and period. */
    public Sequence canonical(Sequence sequence, Budget budget) {
        return this == SINGLE_PASS ? sequence : SecondForm.of(sequence, budget);
    }

    /** The canonical form with the shortest prefix and period; congruent sequences have the same one. */
    public Sequence minimal(Sequence sequence, Budget budget) {
        Sequence canonical = canonical(sequence, budget);
        if (canonical.isFinite()) {
            return canonical;
        }
        return this == SINGLE_PASS ? Shortening.literal(canonical) : Shortening.structural(canonical, budget);
    }

    public boolean holds(Sequence left, Sequence right, Budget budget) {
        return minimal(left, budget).equals(minimal(right, budget));
    }

    /** Nothing for congruent sequences, and otherwise a sentence on where their minimal forms first differ. */
    public Optional<String> difference(Sequence left, Sequence right, Budget budget) {
        Sequence first = minimal(left, budget);
        Sequence second = minimal(right, budget);
        if (first.equals(second)) {
            return Optional.empty();
        }
        // By the theorem of Fine and Wilf this ends within the sum of the two lengths.
        int i = 0;
        int j = 0;
        long count = 1;
        for (; i != Sequence.NOWHERE && j != Sequence.NOWHERE && first.get(i).equals(second.get(j)); count++) {
            budget.spend(1);
            i = first.advance(i, 1);
            j = second.advance(j, 1);
        }
        return Optional.of("instruction " + count + (this == STRUCTURAL ? " of the minimal second canonical form" : "")
                + " is " + describe(first, i) + " in the first and " + describe(second, j) + " in the second");
    }

    private static String describe(Sequence sequence, int position) {
        return position == Sequence.NOWHERE
                ? "missing"
                : Text.quote(sequence.get(position).toString());
    }
}
