package org.meadowbench.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;

/** Shorthands for the tests of theories. */
final class Questions {
    static final Extensions EXTENSIONS = Extensions.onClassPath();
    static final List<Operation> OPERATIONS = List.of(new Operation("f", 1), new Operation("h", 2));

    private Questions() {}

    static Context context() {
        return Context.of(EXTENSIONS, Budget.start(Limits.defaults()));
    }

    static Theory theory(String name) {
        return Theories.named(name, context());
    }

    static Claim claim(String text) {
        return Terms.parseClaim(Source.of("claim", text), OPERATIONS, context().budget());
    }

    static Proof prove(String theory, String claim) {
        return Prover.prove(claim(claim), theory(theory), context());
    }

    /** Tries every point of a finite meadow by direct evaluation. */
    static <E> boolean hasPoint(Meadow<E> meadow, List<Relation> conditions) {
        Elements<E> elements = meadow.elements().orElseThrow();
        int size = elements.size().intValueExact();
        Budget budget = context().budget();
        TermDag graph = TermDag.of(conditions.stream().map(Relation::difference).toList());
        List<String> names = graph.variables();
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        for (int index = 0; index < Math.pow(size, names.size()); index++) {
            Map<String, E> point = new HashMap<>();
            int rest = index;
            for (String name : names) {
                point.put(name, elements.get(BigInteger.valueOf(rest % size)));
                rest /= size;
            }
            List<E> values = evaluator.values(graph, point);
            if (IntStream.range(0, values.size())
                    .allMatch(i -> conditions.get(i).comparison().accepts(meadow.isZero(values.get(i)) ? 0 : 1))) {
                return true;
            }
        }
        return false;
    }
}
