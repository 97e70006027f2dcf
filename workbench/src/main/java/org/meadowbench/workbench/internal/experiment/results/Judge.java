package org.meadowbench.workbench.internal.experiment.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Condition;
import org.meadowbench.workbench.internal.experiment.plan.Fields;
import org.meadowbench.workbench.internal.experiment.work.Response;

/** Holds answers against expectations. */
public record Judge(Engine engine, boolean timed) {
    public Outcome judge(Cell cell, String key, Response response) {
        List<Outcome.Unmet> unmet = new ArrayList<>();
        for (int index = 0; index < response.answers().size(); index++) {
            Answer answer = response.answers().get(index);
            String which = response.answers().size() == 1
                    ? ""
                    : answer.field("name")
                            .map(name -> "for " + Text.quote(name) + " ")
                            .orElse("");
            for (Condition condition : cell.matrix().expectation().conditions()) {
                Optional<String> actual = Fields.find(answer, condition.field());
                Optional<String> meadow = meadow(cell, answer, condition.field());
                BiPredicate<String, String> sameValue = (one, other) ->
                        meadow.filter(name -> equalIn(name, one, other)).isPresent();
                if (actual.filter(text -> condition.admits(text, sameValue)).isEmpty()) {
                    unmet.add(new Outcome.Unmet(index, condition, which + found(answer, actual)));
                }
            }
        }
        return new Outcome(cell, key, response, unmet, timed);
    }

    private static String found(Answer answer, Optional<String> actual) {
        String cause = answer.field("error")
                .or(() -> answer.status() == Status.UNKNOWN ? answer.field("reason") : Optional.empty())
                .flatMap(text -> text.lines().findFirst())
                .map(text -> " (" + text + ")")
                .orElse("");
        return actual.map(text -> "it is " + Text.quote(text.replace('\n', ' ')))
                        .orElse("the answer has no such field")
                + cause;
    }

    /** The meadow whose element a field is, if it is one. */
    private static Optional<String> meadow(Cell cell, Answer answer, String field) {
        if (field.startsWith("witness.inputs.")) {
            return Fields.find(answer, "witness.meadow");
        }
        return field.equals("value")
                ? Optional.of(
                        cell.options().getOrDefault("in", answer.field("meadow").orElse("Q")))
                : Optional.empty();
    }

    private boolean equalIn(String meadow, String one, String other) {
        try {
            return engine.call(
                    Limits.defaults(), context -> equalIn(engine.names().meadow(meadow, context), one, other));
        } catch (InputException | LimitException notKnownToBe) {
            return false;
        }
    }

    private static <E> boolean equalIn(Meadow<E> meadow, String one, String other) {
        return meadow.equal(meadow.parse(one), meadow.parse(other));
    }
}
