package org.meadowbench.algebra.internal.cases;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.fraction.Sum;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** The values of a problem's nodes in one case, computed on demand and without recursion. */
final class Evaluation {
    private final Problem problem;
    private final TermDag graph;
    private final Facts facts;
    private final Atoms atoms;
    private final Operations operations;
    private final @Nullable Sum[] values;
    private final BitSet open = new BitSet();

    /** Takes over the values, which must be settled ones of a case with the same solved variables. */
    Evaluation(Problem problem, Facts facts, @Nullable Sum[] values, long effort, Definitions definitions) {
        this.problem = problem;
        this.graph = problem.graph();
        this.facts = facts;
        this.atoms = new Atoms(definitions, facts);
        this.operations = new Operations(facts, atoms, effort, definitions);
        this.values = values;
    }

    Atoms atoms() {
        return atoms;
    }

    Operations operations() {
        return operations;
    }

    /** Ends this evaluation, and leaves in its array only the values that more facts cannot change. */
    void forgetOpenValues() {
        open.stream().forEach(node -> values[node] = null);
    }

    Sum value(int root, Budget budget) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            int node = pending.element();
            budget.spend(4);
            List<Integer> missing = values[node] == null ? missing(node, budget) : List.of();
            missing.forEach(pending::push);
            if (missing.isEmpty()) {
                pending.pop();
                if (values[node] == null) {
                    Sum value = compute(node, budget);
                    values[node] = value;
                    open.set(node, !atoms.isSettled(value));
                }
            }
        }
        return known(root);
    }

    // The operands that are needed next: not a branch that is not taken, nor what is multiplied by zero.
    private List<Integer> missing(int node, Budget budget) {
        Term term = graph.node(node);
        if (term.kind() == Term.Kind.ADD || term.kind() == Term.Kind.NEGATE) {
            return unknown(problem.summands(node).stream().mapToInt(Problem.Summand::node));
        }
        if (term.operands().isEmpty()) {
            return List.of();
        }
        int head = graph.operand(node, 0);
        if (values[head] == null) {
            return List.of(head);
        }
        if (term.kind() == Term.Kind.SELECT) {
            Sum unit = unit(head, budget);
            return unknown(IntStream.of(1, 2)
                    .filter(branch -> !unit.equals(Sum.of(branch == 1 ? Product.ONE : Product.ZERO)))
                    .map(branch -> graph.operand(node, branch)));
        }
        return term.kind() == Term.Kind.MULTIPLY && !known(head).isZero()
                ? unknown(IntStream.of(graph.operand(node, 1)))
                : List.of();
    }

    private Sum compute(int node, Budget budget) {
        Term term = graph.node(node);
        return switch (term.kind()) {
            case NUMERAL -> Sum.of(constant(term.number()));
            case VARIABLE -> variable(problem.names().number(term));
            case ADD, NEGATE -> operations.add(summands(node, budget), budget);
            case MULTIPLY ->
                operand(node, 0).isZero() ? Sum.ZERO : operations.multiply(operand(node, 0), operand(node, 1), budget);
            case INVERSE -> operations.raise(operand(node, 0), BigInteger.ONE.negate(), false, budget);
            case POWER ->
                term.number().signum() == 0
                        ? Sum.of(Product.ONE)
                        : operations.raise(operand(node, 0), term.number(), false, budget);
            case SIGN -> operations.raise(operand(node, 0), BigInteger.ZERO, true, budget);
            case SELECT -> select(node, budget);
            case APPLY -> throw new IllegalArgumentException(term.operation().name() + " was not abstracted");
        };
    }

    private List<Sum> summands(int node, Budget budget) {
        return problem.summands(node).stream()
                .map(each -> operations.scale(known(each.node()), constant(BigInteger.valueOf(each.count())), budget))
                .toList();
    }

    private Sum select(int node, Budget budget) {
        Sum unit = unit(graph.operand(node, 0), budget);
        if (unit.isZero() || unit.equals(Sum.of(Product.ONE))) {
            return operand(node, unit.isZero() ? 1 : 2);
        }
        return operations.select(unit, operand(node, 1), operand(node, 2), budget);
    }

    private Sum unit(int node, Budget budget) {
        Signs stated = problem.stated(node);
        if (stated == Signs.ZERO || !stated.has(0)) {
            return Sum.of(stated == Signs.ZERO ? Product.ZERO : Product.ONE);
        }
        return operations.raise(known(node), BigInteger.ZERO, false, budget);
    }

    private Sum variable(int variable) {
        Product value = facts.solved().getOrDefault(variable, Product.variable(variable));
        return Sum.of(facts.toolkit().products().simplify(value, facts::signsOf));
    }

    private Product constant(BigInteger number) {
        return facts.toolkit().products().constant(Ratio.of(number));
    }

    private List<Integer> unknown(IntStream nodes) {
        return nodes.filter(node -> values[node] == null).boxed().toList();
    }

    private Sum operand(int node, int position) {
        return known(graph.operand(node, position));
    }

    private Sum known(int node) {
        return Objects.requireNonNull(values[node]);
    }
}
