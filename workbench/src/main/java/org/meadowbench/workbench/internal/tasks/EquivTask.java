package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.analysis.Equivalence;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.syntax.Congruence;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.threads.Difference;
import org.meadowbench.pga.threads.ThreadGraph;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.task.Task;

/** {@code equiv}. */
final class EquivTask implements Task {
    private static final Parameter LEVEL = Parameter.choice(
            "level",
            "The same partial function (default), the same thread, structural or single-pass congruence.",
            "function",
            "behaviour",
            "structure",
            "sequence");

    static final Command COMMAND = new Command(
                    "equiv",
                    "Decide whether two programs are equal, and show where they differ.",
                    Command.Subjects.TWO_PROGRAMS,
                    Programs.parameters(LEVEL, Semantics.OVER),
                    "verdict",
                    List.of("examples/max.pga examples/max.term", "-e '(a)^w' -e '(+a)^w' --level behaviour"),
                    EquivTask.class)
            .answering("sources", "level", "verdict", "theory", "witness");

    private final Semantics semantics;
    private final Replays replays;

    @Inject
    EquivTask(Semantics semantics, Replays replays) {
        this.semantics = semantics;
        this.replays = replays;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        String level = arguments.choice(LEVEL);
        boolean asFunctions = level.equals("function");
        Programs programs = new Programs(arguments, asFunctions ? Programs.Use.MEANING : Programs.Use.SYNTAX);
        Map<String, Object> label = new LinkedHashMap<>();
        label.put("sources", arguments.subjects().stream().map(Subject::name).toList());
        label.put("level", level);
        session.answer(label, context -> {
            Programs.Entry first = programs.only(arguments.subjects().get(0), context);
            Programs.Entry second = programs.only(arguments.subjects().get(1), context);
            return asFunctions
                    ? functions(first, second, arguments, context)
                    : sequences(
                            level,
                            first.reader().apply(context).sequence(),
                            second.reader().apply(context).sequence(),
                            context.budget());
        });
    }

    private static Answer sequences(String level, Sequence left, Sequence right, Budget budget) {
        Optional<String> difference =
                switch (level) {
                    case "behaviour" ->
                        ThreadGraph.of(left)
                                .difference(ThreadGraph.of(right), budget)
                                .map(Difference::toString);
                    case "structure" -> Congruence.STRUCTURAL.difference(left, right, budget);
                    default -> Congruence.SINGLE_PASS.difference(left, right, budget);
                };
        return difference
                .map(reason -> new Reply(Status.NO)
                        .field("verdict", "different")
                        .field("reason", reason)
                        .line("different: " + reason))
                .orElseGet(() ->
                        new Reply(Status.YES).field("verdict", "equivalent").line("equivalent"))
                .answer();
    }

    private Answer functions(Programs.Entry first, Programs.Entry second, Arguments arguments, Context context) {
        Executable left = first.load(context);
        Executable right = second.load(context);
        Set<Operation> operations = new HashSet<>(left.operations());
        operations.addAll(right.operations());
        Equivalence result = Equivalence.of(left, right, semantics.theory(arguments, operations, context), context);
        Status status =
                switch (result.verdict()) {
                    case EQUIVALENT -> Status.YES;
                    case DIFFERENT -> Status.NO;
                    case UNKNOWN -> Status.UNKNOWN;
                };
        String verdict = Words.of(result.verdict());
        Reply reply = new Reply(status).field("verdict", verdict).field("theory", result.theory());
        result.reason().ifPresent(reason -> reply.field("reason", reason));
        if (result.witness().isEmpty()) {
            result.reason().ifPresent(reply::note);
            return reply.line(verdict + " over " + result.theory()).answer();
        }
        Witness<?> witness = result.witness().get();
        boolean byName =
                left.program().term().isPresent() && right.program().term().isPresent();
        return reply.field("witness", Witnesses.fields(witness))
                .line(verdict + " over " + result.theory() + ": " + Witnesses.describe(witness)
                        + result.reason().map(reason -> ", " + reason).orElse(""))
                .line("replay: " + replays.run(first, left, witness))
                .line("        "
                        + replays.run(second, right, byName ? witness : Witnesses.byPosition(witness, left, right)))
                .answer();
    }
}
