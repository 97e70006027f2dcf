package org.meadowbench.algebra.internal.fold;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;

/**
 * Gives terms values bottom up, entering only the arm of a selection that its condition picks. Values are remembered
 * between calls, so all calls together are linear in the subterms visited. No recursion.
 */
public abstract class LazyFold<T> {
    private final Map<Term, T> values = new HashMap<>();
    private final Set<Term> givenUp = new HashSet<>();

    /** The value of a term other than a selection; null to give up. */
    protected abstract @Nullable T apply(Term term, List<T> operands, Budget budget);

    /** Whether a selection's condition with this value is zero; null to give up. */
    protected abstract @Nullable Boolean isZero(T condition);

    /** The value, or null where a step gave up, now or earlier. */
    public final @Nullable T value(Term root, Budget budget) {
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        while (!values.containsKey(root)) {
            budget.spend(2);
            Term term = pending.element();
            List<Term> needed = givenUp.contains(term) ? null : needed(term);
            if (needed == null) {
                givenUp.addAll(pending);
                return null;
            }
            List<T> operands = new ArrayList<>(needed.size());
            for (Term operand : needed) {
                T known = values.get(operand);
                if (known == null) {
                    pending.push(operand);
                    break;
                }
                operands.add(known);
            }
            if (operands.size() == needed.size()) {
                T value = term.kind() == Term.Kind.SELECT ? operands.get(0) : apply(term, operands, budget);
                if (value == null) {
                    givenUp.addAll(pending);
                    return null;
                }
                values.put(pending.pop(), value);
            }
        }
        return values.get(root);
    }

    /** Frees the remembered values where there are more than so many. */
    public final void trim(int most) {
        if (values.size() + givenUp.size() > most) {
            values.clear();
            givenUp.clear();
        }
    }

    private @Nullable List<Term> needed(Term term) {
        if (term.kind() != Term.Kind.SELECT) {
            return term.operands();
        }
        T condition = values.get(term.operand(0));
        if (condition == null) {
            return List.of(term.operand(0));
        }
        Boolean zero = isZero(condition);
        return zero == null ? null : List.of(term.operand(zero ? 1 : 2));
    }
}
