package org.meadowbench.strategies.internal.forms;

import java.util.Optional;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/**
 * Lifts a term's first tests to the top, so that each arm is the whole term with the test decided. That undoes the merging
 * of states after a branch, which is what needs many variables. It asks the theory nothing, and doubles with each test.
 */
final class Paths {
    private Paths() {}

    static Term lift(Term term, int tests, Budget budget) {
        TermDag graph = TermDag.of(term);
        budget.spend(32L * graph.size());
        // The graph lists operands first, so the first condition has no selection inside.
        Optional<Term> first = IntStream.range(0, tests == 0 ? 0 : graph.size())
                .mapToObj(graph::node)
                .filter(node -> node.kind() == Term.Kind.SELECT)
                .map(node -> node.operand(0))
                .findFirst();
        return first.map(condition -> Term.select(
                        condition,
                        lift(decided(graph, condition, 1), tests - 1, budget),
                        lift(decided(graph, condition, 2), tests - 1, budget)))
                .orElse(term);
    }

    private static Term decided(TermDag graph, Term condition, int arm) {
        return graph.<Term>fold((node, operands) ->
                        node.kind() == Term.Kind.SELECT && operands.get(0).equals(condition)
                                ? operands.get(arm)
                                : node.withOperands(operands))
                .get(0);
    }
}
