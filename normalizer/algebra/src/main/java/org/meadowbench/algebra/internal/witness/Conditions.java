package org.meadowbench.algebra.internal.witness;

import java.util.List;
import java.util.Set;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Witness;

/** Conditions that are ready to be tried at many points. */
public final class Conditions {
    private static final long WORK_PER_NODE = 60;

    private final List<Relation> relations;
    private final TermDag graph;
    private final List<String> variables;

    public Conditions(List<Relation> relations) {
        this.relations = List.copyOf(relations);
        this.graph = TermDag.of(relations.stream()
                .map(each -> each.comparison().needsOrder() ? each.difference().sign() : each.difference())
                .toList());
        this.variables = graph.variables();
    }

    public List<Relation> relations() {
        return relations;
    }

    public List<String> variables() {
        return variables;
    }

    /** The operations that a meadow needs to try these; an inequality needs sign. */
    public Set<Operation> operations() {
        return graph.operations();
    }

    /** The number of distinct subterms. */
    public int size() {
        return graph.size();
    }

    /** As {@link #areMetBy}, but false also where numbers grow wild or the meadow cannot tell a sign. */
    public boolean areEvidentlyMetBy(Witness<?> point, Budget budget) {
        try {
            return budget.attempt(WORK_PER_NODE * (size() + 100L), part -> areMetBy(point, part))
                    .orElse(false);
        } catch (LimitException e) {
            budget.check();
            return false;
        }
    }

    public <E> boolean areMetBy(Witness<E> point, Budget budget) {
        Meadow<E> meadow = point.meadow();
        budget.spend(4L + graph.size());
        List<E> values = new Evaluator<>(meadow, budget).values(graph, point.inputs());
        for (int i = 0; i < values.size(); i++) {
            E value = values.get(i);
            int sign = meadow.isZero(value) ? 0 : meadow.equal(value, meadow.one()) ? 1 : -1;
            if (!relations.get(i).comparison().accepts(sign)) {
                return false;
            }
        }
        return true;
    }
}
