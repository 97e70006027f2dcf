package org.meadowbench.workbench.internal.tasks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Reply;

/** Replays a counterexample: a claim at one point, with the value of each side. */
final class ClaimAtPoint {
    private ClaimAtPoint() {}

    static <E> Answer answer(Claim claim, InputRow row, Meadow<E> meadow, Budget budget) {
        List<String> names = claim.variables();
        List<E> values = row.values(names, meadow);
        Map<String, E> point = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> point.put(names.get(i), values.get(i)));
        Witness<E> witness = new Witness<>(meadow, point);
        Reply reply;
        if (witness.meets(claim.refutation(), budget)) {
            reply = new Reply(Status.NO)
                    .field("verdict", "fails")
                    .field("witness", Witnesses.fields(witness))
                    .line("fails " + Witnesses.describe(witness));
        } else if (names.isEmpty()) {
            reply = new Reply(Status.YES).field("verdict", "holds").line("holds in " + meadow.name());
        } else {
            String reason = "the claim is true " + Witnesses.describe(witness) + ", but one point proves nothing";
            reply = new Reply(Status.UNKNOWN)
                    .field("verdict", "unknown")
                    .field("reason", reason)
                    .line("unknown: " + reason);
        }
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        for (Relation relation : Stream.concat(claim.hypotheses().stream(), Stream.of(claim.conclusion()))
                .toList()) {
            reply.line("  " + relation + " is " + evaluator.holds(relation, point) + ": the sides are "
                    + meadow.format(evaluator.value(relation.left(), point)) + " and "
                    + meadow.format(evaluator.value(relation.right(), point)));
        }
        return reply.field("theory", meadow.name()).answer();
    }
}
