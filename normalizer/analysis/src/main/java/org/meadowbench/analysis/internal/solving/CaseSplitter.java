package org.meadowbench.analysis.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.fold.LazyFold;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Feasibility;

/**
 * Decides conditions with selections by following the paths that they depend on, so that the theory sees none. This
 * is exponential at worst, but the only way in a non-field, where an if-then-else is no term.
 */
final class CaseSplitter {
    private final TermBuilder terms;
    private final BiFunction<List<Condition>, Budget, Feasibility> plain;

    /** The function decides conditions without selections. */
    CaseSplitter(TermBuilder terms, BiFunction<List<Condition>, Budget, Feasibility> plain) {
        this.terms = terms;
        this.plain = plain;
    }

    Feasibility decide(List<Condition> goal, Budget budget) {
        Feasibility outcome = new Feasibility.Infeasible();
        Deque<List<Condition>> paths = new ArrayDeque<>(List.of(List.of()));
        while (!paths.isEmpty()) {
            Path path = new Path(paths.pop());
            if (!path.follow(goal, budget)) {
                continue;
            }
            List<Condition> known = List.copyOf(path.known);
            Feasibility found = plain.apply(known, budget);
            Condition open = path.open;
            if (found instanceof Feasibility.Infeasible) {
                continue;
            }
            if (open != null) {
                paths.push(extended(known, open));
                paths.push(extended(known, open.negate()));
            } else if (found instanceof Feasibility.Feasible) {
                return found;
            } else {
                outcome = found;
            }
        }
        return outcome;
    }

    private static List<Condition> extended(List<Condition> known, Condition next) {
        List<Condition> longer = new ArrayList<>(known);
        longer.add(next);
        return longer;
    }

    /** Rewrites terms to what they are on one path, up to the first test that the path leaves open. */
    private final class Path extends LazyFold<Term> {
        private final Set<Condition> known;
        private @Nullable Condition open;

        Path(List<Condition> known) {
            this.known = new LinkedHashSet<>(known);
        }

        /** Adds the goal's conditions to what is known, as far as the path goes; false on a contradiction. */
        boolean follow(List<Condition> goal, Budget budget) {
            budget.spend(known.size());
            for (Condition wanted : goal) {
                Term value = value(wanted.term(), budget);
                if (value == null) {
                    return true;
                }
                Condition zero = terms.isZero(value);
                Condition needed = wanted.zero() ? zero : zero.negate();
                if (needed.isFalse() || known.contains(needed.negate())) {
                    return false;
                }
                if (!needed.isTrue()) {
                    known.add(needed);
                }
            }
            return true;
        }

        @Override
        protected Term apply(Term term, List<Term> operands, Budget budget) {
            budget.spend(4);
            Term rebuilt = terms.rebuild(term, operands);
            return known.contains(new Condition(rebuilt, true)) ? Term.ZERO : rebuilt;
        }

        @Override
        protected @Nullable Boolean isZero(Term condition) {
            Condition zero = terms.isZero(condition);
            if (zero.isTrue() || known.contains(zero)) {
                return true;
            }
            if (zero.isFalse() || known.contains(zero.negate())) {
                return false;
            }
            open = zero;
            return null;
        }
    }
}
