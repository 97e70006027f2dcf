package org.meadowbench.meadow.term;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.meadow.Operation;

/** For all values of the variables: where the hypotheses hold, so does the conclusion. */
public record Claim(List<Relation> hypotheses, Relation conclusion) {
    public Claim {
        hypotheses = List.copyOf(hypotheses);
    }

    /** The conditions that a counterexample meets. */
    public List<Relation> refutation() {
        return Stream.concat(hypotheses.stream(), Stream.of(conclusion.negate()))
                .toList();
    }

    /** The names of the variables, in natural alphabetical order. */
    public List<String> variables() {
        return differences().variables();
    }

    /** Whether sign or an inequality occurs. */
    public boolean needsOrder() {
        return refutation().stream().anyMatch(relation -> relation.comparison().needsOrder())
                || differences().operations().contains(Operation.SIGN);
    }

    private TermDag differences() {
        return TermDag.of(refutation().stream().map(Relation::difference).toList());
    }

    @Override
    public String toString() {
        String premises = hypotheses.stream().map(Relation::toString).collect(Collectors.joining(", "));
        return hypotheses.isEmpty() ? conclusion.toString() : premises + " => " + conclusion;
    }
}
