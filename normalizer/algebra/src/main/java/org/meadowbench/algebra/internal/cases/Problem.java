package org.meadowbench.algebra.internal.cases;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** Conditions on terms without plugins' operations, as one graph with numbered variables. */
public final class Problem {
    /** A node of the graph, and how often it occurs in a sum. */
    record Summand(int node, int count) {}

    private final Conditions given;
    private final TermDag graph;
    private final List<Signs> allowed = new ArrayList<>();
    private final List<String> variables;
    private final Indeterminates names;
    private final Map<Integer, Signs> stated = new HashMap<>();
    private final Map<Integer, List<Summand>> sums = new HashMap<>();

    public Problem(Conditions given) {
        List<Relation> conditions = given.relations();
        this.given = given;
        this.graph = TermDag.of(conditions.stream().map(Relation::difference).toList());
        this.variables = given.variables();
        this.names = Indeterminates.of(variables);
        for (Relation condition : conditions) {
            Signs signs = Signs.where(condition.comparison()::accepts);
            stated.merge(graph.root(allowed.size()), signs, Signs::and);
            allowed.add(signs);
        }
    }

    public List<String> variables() {
        return variables;
    }

    public Indeterminates names() {
        return names;
    }

    Conditions given() {
        return given;
    }

    TermDag graph() {
        return graph;
    }

    int conditions() {
        return allowed.size();
    }

    Signs allowed(int condition) {
        return allowed.get(condition);
    }

    /** What the conditions say of this very node. */
    Signs stated(int node) {
        return stated.getOrDefault(node, Signs.ANY);
    }

    /** The operands of a sum, through the sums and negations that nothing else uses. */
    List<Summand> summands(int node) {
        return sums.computeIfAbsent(node, this::flatten);
    }

    private List<Summand> flatten(int root) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        Deque<Summand> pending = new ArrayDeque<>(List.of(new Summand(root, 1)));
        while (!pending.isEmpty()) {
            Summand next = pending.pop();
            Term.Kind kind = graph.node(next.node()).kind();
            if (kind == Term.Kind.NEGATE) {
                pending.push(new Summand(graph.operand(next.node(), 0), -next.count()));
            } else if (kind == Term.Kind.ADD && isInner(next.node(), root)) {
                pending.push(new Summand(graph.operand(next.node(), 1), next.count()));
                pending.push(new Summand(graph.operand(next.node(), 0), next.count()));
            } else {
                counts.merge(next.node(), next.count(), Integer::sum);
            }
        }
        counts.values().removeIf(count -> count == 0);
        return counts.entrySet().stream()
                .map(entry -> new Summand(entry.getKey(), entry.getValue()))
                .toList();
    }

    private boolean isInner(int node, int root) {
        return node == root || graph.uses(node) == 1;
    }
}
