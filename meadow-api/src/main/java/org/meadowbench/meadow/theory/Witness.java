package org.meadowbench.meadow.theory;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;

/** A point of a meadow: a value for each input, in the order of the inputs. */
public record Witness<E>(Meadow<E> meadow, Map<String, E> inputs) {
    public Witness {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    }

    /** The point on exactly these inputs, with zero for those that had no value. */
    public Witness<E> on(List<String> names) {
        Map<String, E> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(name, inputs.getOrDefault(name, meadow.zero())));
        return new Witness<>(meadow, values);
    }

    /** Replays the conditions by direct evaluation. */
    public boolean meets(List<Relation> conditions, Budget budget) {
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        return conditions.stream().allMatch(condition -> evaluator.holds(condition, inputs));
    }

    /** The values as the meadow writes them. */
    public Map<String, String> formatted() {
        Map<String, String> texts = new LinkedHashMap<>();
        inputs.forEach((name, value) -> texts.put(name, meadow.format(value)));
        return texts;
    }

    @Override
    public String toString() {
        return meadow.name() + " at " + formatted();
    }
}
