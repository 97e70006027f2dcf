package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.laws.Axioms;
import org.meadowbench.meadow.laws.LawCheck;
import org.meadowbench.meadow.laws.Laws;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Names;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.task.Task;

/** {@code laws}. */
final class LawsTask implements Task {
    static final Command COMMAND = new Command(
                    "laws",
                    "Check the meadow laws, the inverse law and the laws of sign in a meadow.",
                    Command.Subjects.MEADOWS,
                    List.of(),
                    "verdict",
                    List.of("Z/6", "signed-Q 'GF(4)'"),
                    LawsTask.class)
            .answering("meadow", "verdict", "axioms", "laws");

    private final Names names;
    private final Replays replays;

    @Inject
    LawsTask(Names names, Replays replays) {
        this.names = names;
        this.replays = replays;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        for (Subject subject : arguments.subjects()) {
            session.answer(Map.of(), context -> {
                String name = subject.read(context.limits()).text().strip();
                return answer(name, names.meadow(name, context), context.budget());
            });
        }
    }

    private Answer answer(String name, Meadow<?> meadow, Budget budget) {
        List<LawCheck> checks = Laws.check(meadow, budget);
        Reply reply = new Reply(checks.stream().anyMatch(LawCheck::fails) ? Status.NO : Status.YES)
                .field("meadow", meadow.name())
                .field("verdict", verdict(checks))
                .line(name);
        Map<String, Object> verdicts = new LinkedHashMap<>();
        for (Axioms axioms : Axioms.values()) {
            List<LawCheck> own =
                    checks.stream().filter(check -> check.axioms() == axioms).toList();
            if (own.isEmpty()) {
                reply.line("  " + axioms.title() + ": does not apply, since this meadow has no sign");
            } else {
                verdicts.put(axioms.title(), verdict(own));
                reply.line("  " + axioms.title() + ": " + summary(own));
                own.forEach(check -> check.counterexample()
                        .ifPresent(witness -> reply.line("    " + check.law() + " fails " + Witnesses.describe(witness))
                                .line("    replay: " + replays.claim(check.law(), witness))));
            }
        }
        return reply.field("axioms", verdicts)
                .field("laws", checks.stream().map(LawsTask::fields).toList())
                .answer();
    }

    private static String verdict(List<LawCheck> checks) {
        if (checks.stream().anyMatch(LawCheck::fails)) {
            return "fails";
        }
        return checks.stream().allMatch(LawCheck::proved) ? "holds" : "unrefuted";
    }

    private static String summary(List<LawCheck> checks) {
        String points = Text.count(checks.stream().mapToLong(LawCheck::points).sum(), "point");
        return switch (verdict(checks)) {
            case "fails" -> "fails";
            case "holds" -> "holds (exhaustive, " + points + ")";
            default -> "no counterexample (sampled, " + points + "; not a proof)";
        };
    }

    private static Map<String, Object> fields(LawCheck check) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("axioms", check.axioms().title());
        fields.put("law", check.law());
        fields.put("verdict", verdict(List.of(check)));
        fields.put("method", check.exhaustive() ? "exhaustive" : "sampled");
        fields.put("points", check.points());
        check.counterexample().ifPresent(witness -> fields.put("witness", Witnesses.fields(witness)));
        return fields;
    }
}
