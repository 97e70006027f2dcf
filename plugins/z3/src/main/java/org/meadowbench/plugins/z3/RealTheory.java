package org.meadowbench.plugins.z3;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/** Ordered fields. By Tarski's theorem, conditions can be met in one exactly when they can in the real numbers. */
final class RealTheory implements Theory {
    private final Meadow<?> rationals;
    private final Extensions extensions;

    RealTheory(Meadow<?> rationals, Extensions extensions) {
        this.rationals = rationals;
        this.extensions = extensions;
    }

    @Override
    public String name() {
        return "ordered";
    }

    @Override
    public Feasibility feasibility(List<Relation> conditions, Budget budget) {
        Answer answer;
        try {
            answer = NativeCall.run(budget, session -> new Solving(conditions, session).answer());
        } catch (LinkageError e) {
            return new Feasibility.Unknown(unavailable(e));
        }
        if (answer instanceof Answer.Model model) {
            Meadow<?> meadow =
                    model.rational() ? rationals : Meadows.named("real-algebraic", Context.of(extensions, budget));
            return replay(model, meadow, conditions, budget);
        }
        if (answer instanceof Answer.OutOfWork) {
            // Ends the innermost attempt that has run out, and no other.
            budget.spend(Math.min(budget.remainingWork(), Long.MAX_VALUE - 1) + 1);
        }
        return answer instanceof Answer.NoModel
                ? new Feasibility.Infeasible()
                : new Feasibility.Unknown(
                        answer instanceof Answer.GaveUp gaveUp
                                ? "Z3 gave up: " + gaveUp.reason()
                                : "Z3 ran out of work");
    }

    @Override
    public List<Meadow<?>> models() {
        return List.of(rationals);
    }

    @Override
    public boolean hasOnlyFields() {
        return true;
    }

    @Override
    public boolean isOrdered() {
        return true;
    }

    static String unavailable(LinkageError error) {
        Throwable cause = error;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return "the theory ordered needs Z3, whose native library does not load on this machine (" + cause
                + "); it is unpacked into java.io.tmpdir, which must be writable and allow execution. The other theories do not need it";
    }

    private static <E> Feasibility replay(
            Answer.Model model, Meadow<E> meadow, List<Relation> conditions, Budget budget) {
        for (Operation operation : TermDag.of(
                        conditions.stream().map(Relation::difference).toList())
                .operations()) {
            if (meadow.interpret(operation).isEmpty()) {
                return new Feasibility.Unknown("the theory knows no laws of " + operation.name());
            }
        }
        Map<String, E> values = new LinkedHashMap<>();
        model.values().forEach((name, text) -> values.put(name, meadow.parse(text)));
        Witness<E> witness = new Witness<>(meadow, values);
        return witness.meets(conditions, budget)
                ? new Feasibility.Feasible(witness)
                : new Feasibility.Unknown("Z3 gave a model that does not replay: " + witness);
    }
}
