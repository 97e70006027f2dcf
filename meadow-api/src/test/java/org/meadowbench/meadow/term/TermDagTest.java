package org.meadowbench.meadow.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TermDagTest {
    @Test
    void theNodesAreTheDistinctSubtermsAfterTheirOperands() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<Term> terms = randomTerms(random);
            Set<String> trees = new HashSet<>();
            terms.forEach(term -> tree(term, trees));
            TermDag graph = TermDag.of(terms);
            assertThat(graph.size()).isEqualTo(trees.size());
            int[] uses = new int[graph.size()];
            for (int root = 0; root < terms.size(); root++) {
                assertThat(tree(graph.node(graph.root(root)), trees)).isEqualTo(tree(terms.get(root), trees));
                uses[graph.root(root)]++;
            }
            for (int node = graph.size() - 1; node >= 0; node--) {
                assertThat(graph.uses(node)).isEqualTo(uses[node]);
                for (int position = 0; position < graph.node(node).operands().size(); position++) {
                    int operand = graph.operand(node, position);
                    assertThat(operand).isLessThan(node);
                    assertThat(graph.node(node).operand(position)).isSameAs(graph.node(operand));
                    uses[operand]++;
                }
            }
        }
    }

    @Test
    void equalTermsThatShareNoObjectAreWalkedOnce() {
        Term left = Term.variable("x");
        Term right = Term.variable("x");
        for (int level = 0; level < 50_000; level++) {
            left = left.times(left);
            right = right.times(right);
        }
        assertThat(TermDag.of(left.plus(right)).size()).isEqualTo(50_002);
    }

    // "Aa" and "BB" have the same hash.
    private static List<Term> randomTerms(Random random) {
        List<Term> terms = new ArrayList<>();
        for (String name : List.of("Aa", "BB", "Aa", "BB")) {
            terms.add(Term.variable(name));
        }
        while (terms.size() < 30) {
            Term first = terms.get(random.nextInt(terms.size()));
            Term second = terms.get(random.nextInt(terms.size()));
            terms.add(List.of(first.inverse(), first.plus(second), Term.select(first, second, terms.get(0)))
                    .get(random.nextInt(3)));
        }
        return terms.subList(20, 30);
    }

    private static String tree(Term term, Set<String> seen) {
        String tree = term.kind() == Term.Kind.VARIABLE
                ? term.name()
                : term.kind().name()
                        + term.operands().stream().map(each -> tree(each, seen)).toList();
        seen.add(tree);
        return tree;
    }
}
