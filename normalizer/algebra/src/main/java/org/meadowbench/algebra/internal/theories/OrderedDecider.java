package org.meadowbench.algebra.internal.theories;

import java.util.List;
import org.meadowbench.algebra.internal.cases.Decider;
import org.meadowbench.algebra.internal.cases.Facts;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;

/** Decides polynomial facts over the real numbers, by a solver. */
final class OrderedDecider implements Decider {
    private static final long FIRST_EFFORT = 800_000;

    private final Problem problem;
    private final Theory solver;

    OrderedDecider(Problem problem, Theory solver) {
        this.problem = problem;
        this.solver = solver;
    }

    @Override
    public boolean excludes(Facts facts, Budget budget) {
        return false;
    }

    @Override
    public long firstEffort() {
        return FIRST_EFFORT;
    }

    @Override
    public Feasibility decide(Facts facts, Budget budget) {
        List<Relation> conditions = facts.all().stream()
                .map(each -> new Relation(
                        each.polynomial().term(problem.names()), each.allowed().comparison(), Term.ZERO))
                .toList();
        return solver.feasibility(conditions, budget);
    }
}
