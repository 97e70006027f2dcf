package org.meadowbench.meadow.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.meadowbench.meadow.Operation;

/**
 * The distinct subterms of some terms, numbered so that operands come before their users. Equal subterms are one node.
 * Built in linear time and without recursion.
 */
public final class TermDag {
    private final Subterms nodes = new Subterms();
    private final int[] roots;
    private final int[] uses;

    private TermDag(List<Term> terms) {
        roots = terms.stream().mapToInt(nodes::add).toArray();
        uses = new int[nodes.size()];
        for (int index = 0; index < uses.length; index++) {
            for (int position = 0; position < nodes.arity(index); position++) {
                uses[nodes.operand(index, position)]++;
            }
        }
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
        return nodes.all().get(index);
    }

    /** The number of a node's operand. */
    public int operand(int index, int position) {
        return nodes.operand(index, position);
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
        return nodes.all().stream()
                .filter(node -> node.kind() == Term.Kind.VARIABLE)
                .map(Term::name)
                .sorted(NaturalOrder::compare)
                .toList();
    }

    /** The operations that occur, sign included. */
    public Set<Operation> operations() {
        Set<Operation> found = new LinkedHashSet<>();
        for (Term node : nodes.all()) {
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
            List<T> operands = new ArrayList<>(nodes.arity(index));
            for (int position = 0; position < nodes.arity(index); position++) {
                operands.add(values.get(operand(index, position)));
            }
            values.add(step.apply(node(index), operands));
        }
        List<T> results = new ArrayList<>(roots.length);
        Arrays.stream(roots).forEach(root -> results.add(values.get(root)));
        return results;
    }
}
