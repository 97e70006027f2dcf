package org.meadowbench.strategies.internal.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Term.Kind;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.strategies.internal.forms.Extremes;

/**
 * A term of an ordered field, cut at its large comparisons. Each becomes a flag: a new input that is 1 where the flag's
 * test is not negative, and otherwise -1.
 *
 * @param tests by the names of their flags; a test reads only the flags before it
 * @param result equals the term, given the flags
 */
public record Stages(Map<String, Term> tests, Term result) {
    /** A comparison of at most so many symbols, written out as a tree, stays where it is. */
    public static Stages of(Term term, int largestKept, Budget budget) {
        TermDag graph = TermDag.of(term);
        Cutter cutter = new Cutter(graph.variables(), largestKept);
        for (int index = 0; index < graph.size(); index++) {
            budget.spend(32);
            cutter.visit(graph.node(index));
        }
        Term result = cutter.image(graph.node(graph.root(0))).term();
        return new Stages(cutter.testsFor(result, budget), result);
    }

    private record Sized(Term term, long size) {}

    private static final class Cutter {
        private static final long HUGE = Integer.MAX_VALUE;

        private final Map<Term, Sized> images = new HashMap<>();
        private final Map<Term, String> flags = new HashMap<>();
        private final Map<String, Term> tests = new LinkedHashMap<>();
        private final String prefix;
        private final int largestKept;

        Cutter(List<String> inputs, int largestKept) {
            // Longer than the name of any input.
            this.prefix = "x1"
                    + "0".repeat(inputs.stream().mapToInt(String::length).max().orElse(0));
            this.largestKept = largestKept;
        }

        Sized image(Term node) {
            return Objects.requireNonNull(images.get(node));
        }

        void visit(Term node) {
            images.put(node, cut(node));
        }

        // Those that the result reads, also through other tests.
        Map<String, Term> testsFor(Term result, Budget budget) {
            Set<String> read = new HashSet<>();
            Deque<Term> pending = new ArrayDeque<>(List.of(result));
            while (!pending.isEmpty()) {
                TermDag graph = TermDag.of(pending.pop());
                budget.spend(4L * graph.size());
                graph.variables().stream()
                        .filter(name -> tests.containsKey(name) && read.add(name))
                        .forEach(name -> pending.push(Objects.requireNonNull(tests.get(name))));
            }
            tests.keySet().retainAll(read);
            return tests;
        }

        private Sized cut(Term node) {
            List<Term> pair = Extremes.operands(node);
            if (!pair.isEmpty() && isLarge(pair)) {
                Sized first = image(pair.get(0));
                Sized second = image(pair.get(1));
                boolean isMax = node.equals(pair.get(0).max(pair.get(1)));
                return choice(flag(first.term().minus(second.term())), isMax ? first : second, isMax ? second : first);
            }
            if (node.kind() == Kind.SELECT && isLarge(List.of(withoutSign(node.operand(0))))) {
                return choice(flagForZero(node.operand(0)), image(node.operand(1)), image(node.operand(2)));
            }
            if (node.kind() == Kind.SIGN && isLarge(node.operands())) {
                Term operand = image(node.operand(0)).term();
                return new Sized(flag(operand).minus(flag(operand.negate())).sign(), 5);
            }
            if (node.kind() == Kind.MULTIPLY
                    && node.equals(node.operand(0).abs())
                    && isLarge(List.of(node.operand(0)))) {
                Sized operand = image(node.operand(0));
                return new Sized(operand.term().times(flag(operand.term())), operand.size() + 2);
            }
            List<Term> operands = new ArrayList<>();
            node.operands().forEach(operand -> operands.add(image(operand).term()));
            return new Sized(node.withOperands(operands), Math.min(HUGE, 1 + size(node.operands())));
        }

        private Term flagForZero(Term condition) {
            Term compared = withoutSign(condition);
            Term tested = image(compared).term();
            if (compared.equals(condition)) {
                return flag(tested.times(tested).negate());
            }
            return flag(condition.operands().contains(Term.ONE) ? tested : tested.negate())
                    .negate();
        }

        // The t of s(t) + 1 and s(t) - 1, which are zero where t is negative and positive; any other condition itself.
        private static Term withoutSign(Term condition) {
            for (int side = 0; side < 2 && condition.kind() == Kind.ADD; side++) {
                Term other = condition.operand(1 - side);
                if (condition.operand(side).kind() == Kind.SIGN
                        && List.of(Term.ONE, Term.ONE.negate(), Term.numeral(-1))
                                .contains(other)) {
                    return condition.operand(side).operand(0);
                }
            }
            return condition;
        }

        private static Sized choice(Term flag, Sized ifSet, Sized otherwise) {
            return new Sized(
                    Term.select(flag.plus(Term.ONE), otherwise.term(), ifSet.term()),
                    Math.min(HUGE, 4 + ifSet.size() + otherwise.size()));
        }

        private Term flag(Term test) {
            String name = flags.computeIfAbsent(test, unused -> prefix + tests.size());
            tests.putIfAbsent(name, test);
            return Term.variable(name);
        }

        private boolean isLarge(List<Term> nodes) {
            return size(nodes) > largestKept;
        }

        private long size(List<Term> nodes) {
            return nodes.stream().mapToLong(node -> image(node).size()).sum();
        }
    }
}
