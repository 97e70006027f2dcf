package org.meadowbench.meadow.theory;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.TermDag;

/** The theory of one finite meadow, decided by trying every point: the size to the number of variables. */
final class EnumeratedTheory<E> implements Theory {
    private final Meadow<E> meadow;
    private final Elements<E> elements;

    EnumeratedTheory(Meadow<E> meadow) {
        this.meadow = meadow;
        this.elements = meadow.elements().orElseThrow();
    }

    @Override
    public String name() {
        return meadow.name();
    }

    @Override
    public Feasibility feasibility(List<Relation> conditions, Budget budget) {
        TermDag graph = TermDag.of(conditions.stream().map(Relation::difference).toList());
        if (conditions.stream().anyMatch(condition -> condition.comparison().needsOrder())) {
            return new Feasibility.Unknown(name() + " has no order");
        }
        for (Operation operation : graph.operations()) {
            if (meadow.interpret(operation).isEmpty()) {
                return new Feasibility.Unknown(name() + " has no operation " + operation.name());
            }
        }
        List<String> names = graph.variables();
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        BigInteger[] indices = new BigInteger[names.size()];
        Arrays.fill(indices, BigInteger.ZERO);
        do {
            Map<String, E> point = new LinkedHashMap<>();
            for (int i = 0; i < indices.length; i++) {
                point.put(names.get(i), elements.get(indices[i]));
            }
            List<E> values = evaluator.values(graph, point);
            int met = 0;
            while (met < values.size()
                    && conditions.get(met).comparison().accepts(meadow.isZero(values.get(met)) ? 0 : 1)) {
                met++;
            }
            if (met == values.size()) {
                return new Feasibility.Feasible(new Witness<>(meadow, point));
            }
        } while (advance(indices));
        return new Feasibility.Infeasible();
    }

    @Override
    public List<Meadow<?>> models() {
        return List.of(meadow);
    }

    @Override
    public Optional<Meadow<?>> onlyModel() {
        return Optional.of(meadow);
    }

    @Override
    public boolean hasOnlyFields() {
        return meadow.isField();
    }

    @Override
    public boolean isUnit(BigInteger number) {
        E value = meadow.numeral(number);
        return meadow.equal(meadow.multiply(value, meadow.inverse(value)), meadow.one());
    }

    private boolean advance(BigInteger[] indices) {
        for (int i = indices.length - 1; i >= 0; i--) {
            indices[i] = indices[i].add(BigInteger.ONE);
            if (indices[i].compareTo(elements.size()) < 0) {
                return true;
            }
            indices[i] = BigInteger.ZERO;
        }
        return false;
    }
}
