package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import org.meadowbench.analysis.Totality;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Reply;

/** Words the verdict on totality, for every command that starts from it. */
final class Verdicts {
    private final Replays replays;

    @Inject
    Verdicts(Replays replays) {
        this.replays = replays;
    }

    /** The fields of {@code total}, without its text. */
    static Reply fields(Totality totality) {
        Status status =
                switch (totality.verdict()) {
                    case TOTAL -> Status.YES;
                    case PARTIAL -> Status.NO;
                    case UNKNOWN -> Status.UNKNOWN;
                };
        Reply reply =
                new Reply(status).field("verdict", Words.of(totality.verdict())).field("theory", totality.theory());
        totality.depth().ifPresent(depth -> reply.field("depth", depth));
        totality.witness().ifPresent(witness -> reply.field("witness", Witnesses.fields(witness)));
        totality.reason().ifPresent(reason -> reply.field("reason", reason));
        return reply;
    }

    /** The whole answer of {@code total}. */
    Answer answer(Totality totality, Programs.Entry entry, Executable program) {
        Reply reply = fields(totality);
        String verdict = entry.prefix() + Words.of(totality.verdict()) + " over " + totality.theory();
        String reason = totality.reason().orElse("");
        if (totality.witness().isPresent()) {
            Witness<?> witness = totality.witness().get();
            reply.line(verdict + ": " + Witnesses.describe(witness) + (reason.isEmpty() ? "" : ", " + reason))
                    .line("replay: " + replays.run(entry, program, witness));
        } else if (totality.depth().isPresent()) {
            reply.line(verdict + ": every run ends within "
                    + Text.count(totality.depth().getAsLong(), "step"));
        } else {
            reply.line(verdict).note(entry.prefix() + reason);
        }
        return reply.answer();
    }
}
