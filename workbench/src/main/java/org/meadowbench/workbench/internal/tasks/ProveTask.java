package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.algebra.Proof;
import org.meadowbench.algebra.Prover;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.io.ClaimLines;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.task.Task;

/** {@code prove}: one answer for each claim. */
final class ProveTask implements Task {
    private static final Parameter INPUT = Parameter.of(
            "input",
            Parameter.Kind.VALUE,
            "VALUES",
            "Only evaluate the claim at this point, as x=1,y=2, in the meadow of --in.");

    static final Command COMMAND = new Command(
                    "prove",
                    "Decide a claim about meadows, with a counterexample where it fails.",
                    Command.Subjects.CLAIMS,
                    List.of(Semantics.OVER, INPUT, Semantics.IN),
                    "verdict",
                    List.of("'x != 0 => x/x = 1'", "'(x + x)/2 = x' --over char0"),
                    ProveTask.class)
            .answering("line", "claim", "verdict", "theory", "witness", "characteristics");

    private final Semantics semantics;
    private final Replays replays;

    @Inject
    ProveTask(Semantics semantics, Replays replays) {
        this.semantics = semantics;
        this.replays = replays;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        for (Subject subject : arguments.subjects()) {
            List<Source> lines = session.list(Map.of("source", subject.name()), context -> lines(subject, context));
            for (Source line : lines) {
                String text = line.text().replaceFirst("//.*", "").strip();
                Map<String, Object> label = new LinkedHashMap<>();
                label.put("source", subject.name());
                label.put("line", line.location(0).line());
                label.put("claim", text);
                String prefix = lines.size() > 1 || arguments.subjects().size() > 1 ? place(subject, line, text) : "";
                session.answer(label, context -> {
                    Claim claim = Terms.parseClaim(line, Machine.operations(context), context.budget());
                    return decide(claim, text, prefix, arguments, context);
                });
            }
        }
    }

    private static String place(Subject subject, Source line, String text) {
        return (subject.name().equals(Subject.INLINE)
                        ? Text.quote(text)
                        : subject.name() + ":" + line.location(0).line())
                + ": ";
    }

    private static List<Source> lines(Subject subject, Context context) {
        Source source = subject.read(context.limits());
        List<Source> lines = subject.name().equals(Subject.INLINE) ? List.of(source) : ClaimLines.of(source);
        if (lines.isEmpty()) {
            throw source.error(0, "the file is empty; it needs one claim a line");
        }
        return lines;
    }

    private Answer decide(Claim claim, String text, String prefix, Arguments arguments, Context context) {
        Set<Operation> order = claim.needsOrder() ? Set.of(Operation.SIGN) : Set.of();
        Optional<String> point = arguments.value(INPUT);
        if (point.isPresent()
                || (arguments.value(Semantics.IN).isPresent()
                        && claim.variables().isEmpty())) {
            Meadow<?> meadow = semantics.meadow(arguments, order, context);
            return ClaimAtPoint.answer(claim, new InputRow(point.orElse("")), meadow, context.budget());
        }
        if (arguments.value(Semantics.IN).isPresent()) {
            throw new InputException("--in only evaluates a claim at the point of --input")
                    .suggesting("To decide it in one finite meadow, use --over.");
        }
        Proof proof = Prover.prove(claim, semantics.theory(arguments, order, context), context);
        Status status =
                switch (proof.verdict()) {
                    case HOLDS -> Status.YES;
                    case FAILS -> Status.NO;
                    case UNKNOWN -> Status.UNKNOWN;
                };
        String verdict = Words.of(proof.verdict());
        Reply reply = new Reply(status).field("verdict", verdict).field("theory", proof.theory());
        reply.line(prefix + verdict + " over " + proof.theory()
                + proof.witness()
                        .map(witness -> ": " + Witnesses.describe(witness))
                        .orElse(""));
        proof.witness().ifPresent(witness -> reply.field("witness", Witnesses.fields(witness)));
        proof.reason().ifPresent(reason -> {
            reply.field("reason", reason);
            if (status == Status.UNKNOWN) {
                reply.note(prefix + reason);
            } else {
                reply.line(reason);
            }
        });
        proof.characteristics()
                .ifPresent(primes -> reply.field(
                        "characteristics", primes.stream().map(String::valueOf).toList()));
        proof.witness().ifPresent(witness -> reply.line("replay: " + replays.claim(text, witness)));
        return reply.answer();
    }
}
