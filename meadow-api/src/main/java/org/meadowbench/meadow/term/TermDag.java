package org.meadowbench.meadow.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.meadowbench.meadow.Operation;

/**
 * The distinct subterms of some terms, numbered so that operands come before their users. Equal subterms are one node.
 * Built in linear time and without recursion.
 */
public final class TermDag {
    private final List<Term> nodes = new ArrayList<>();
    private final List<int[]> operands = new ArrayList<>();
    private final int[] roots;
    private final int[] uses;

    private TermDag(List<Term> terms) {
        IdentityHashMap<Term, Integer> visited = new IdentityHashMap<>();
        Map<Term, Integer> distinct = new HashMap<>();
        roots = terms.stream().mapToInt(term -> add(term, visited, distinct)).toArray();
        uses = new int[nodes.size()];
        operands.forEach(indices -> Arrays.stream(indices).forEach(operand -> uses[operand]++));
        Arrays.stream(roots).forEach(root -> uses[root]++);
    }

    public static TermDag of(Term term) {
        return new TermDag(List.of(term));
    }

    public static TermDag of(List<Term> terms) {
        return new TermDag(terms);
    }

    public int size() {
        return nodes.size();
    }

    /** The subterm with this number; its operands are the very objects that are their nodes. */
    public Term node(int index) {
        return nodes.get(index);
    }

    /** The number of a node's operand. */
    public int operand(int index, int position) {
        return operands.get(index)[position];
    }

    /** The number of one of the terms that this graph was made of. */
    public int root(int position) {
        return roots[position];
    }

    /** How often a node is an operand or a root. */
    public int uses(int index) {
        return uses[index];
    }

    /** The names of the variables, in natural alphabetical order: {@code x2} before {@code x10}. */
    public List<String> variables() {
        return nodes.stream()
                .filter(node -> node.kind() == Term.Kind.VARIABLE)
                .map(Term::name)
                .sorted(NaturalOrder::compare)
                .toList();
    }

    /** The operations that occur, sign included. */
    public Set<Operation> operations() {
        Set<Operation> found = new LinkedHashSet<>();
        for (Term node : nodes) {
            if (node.kind() == Term.Kind.SIGN || node.kind() == Term.Kind.APPLY) {
                found.add(node.operation());
            }
        }
        return found;
    }

    /** Gives each node a value from those of its operands, once, and returns the values of the roots. */
    public <T> List<T> fold(BiFunction<Term, List<T>, T> step) {
        List<T> values = new ArrayList<>(nodes.size());
        for (int index = 0; index < nodes.size(); index++) {
            values.add(step.apply(nodes.get(index), pick(values, operands.get(index))));
        }
        return pick(values, roots);
    }

    private int add(Term root, IdentityHashMap<Term, Integer> visited, Map<Term, Integer> distinct) {
        Deque<Term> pending = new ArrayDeque<>();
        pending.push(root);
        while (!pending.isEmpty()) {
            Term term = pending.element();
            Term unvisited = null;
            int[] indices = new int[term.operands().size()];
            for (int i = 0; i < indices.length && unvisited == null; i++) {
                Integer index = visited.get(term.operand(i));
                if (index == null) {
                    unvisited = term.operand(i);
                } else {
                    indices[i] = index;
                }
            }
            if (unvisited != null) {
                pending.push(unvisited);
                continue;
            }
            Term shared = term.withOperands(pick(nodes, indices));
            Integer known = distinct.putIfAbsent(shared, nodes.size());
            visited.put(pending.pop(), known == null ? nodes.size() : known);
            if (known == null) {
                nodes.add(shared);
                operands.add(indices);
            }
        }
        return Objects.requireNonNull(visited.get(root));
    }

    private static <T> List<T> pick(List<T> values, int[] indices) {
        List<T> picked = new ArrayList<>(indices.length);
        for (int index : indices) {
            picked.add(values.get(index));
        }
        return picked;
    }
}
