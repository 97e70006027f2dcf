package org.meadowbench.strategies.internal;

import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.strategies.internal.three.TwoVariables;

/** Says why a strategy has no program within a limit on variables. */
final class Refusals {
    private Refusals() {}

    static LimitException noProgram(Term term, Theory theory, int registers, Budget budget) {
        String on = " on " + registers + (registers == 1 ? " variable" : " variables");
        if (registers < ThreeStrategy.REGISTERS) {
            return new LimitException((TwoVariables.excludes(term, theory, budget)
                            ? "there is no program" + on
                                    + ": an exhaustive search shows that none computes this function in Z/2"
                            : "no program" + on
                                    + " was found, and some functions have none, such as x0*x1 + x1*x2 + x2*x0 over fields")
                    + "; --registers 3 is enough for every meadow term");
        }
        if (!Signature.covers(theory, TermDag.of(term))) {
            return new LimitException("no program" + on + " was found: an operation that the theory does not know"
                    + " cannot be multiplied out, and its operands need variables of their own; raise --registers");
        }
        return new LimitException("no program" + on + " was found within the limit of "
                + budget.limits().get(Limit.OUTPUT) + " instructions; raise --registers, or the limit with --"
                + Limit.OUTPUT.key());
    }
}
