package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.algebra.forms.Case;
import org.meadowbench.algebra.forms.NormalForms;
import org.meadowbench.algebra.forms.Quotient;
import org.meadowbench.analysis.Totality;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.internal.TermText;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code normalize}. */
final class NormalizeTask implements Task {
    private static final Parameter FORM = Parameter.choice(
            "form",
            "Standard (Signed) Meadow Form (default), a sum of quotients, or a table of cases.",
            "smf",
            "quotients",
            "cases");

    static final Command COMMAND = new Command(
                    "normalize",
                    "Print a normal form of a term or of a total program.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(FORM, Semantics.OVER),
                    "verdict",
                    List.of("-e '1/x + 1/y' --form smf", "examples/algorithms/solve2_partial_pivot.mdw --form cases"),
                    NormalizeTask.class)
            .answering("name", "verdict", "theory", "depth", "witness", "form", "term", "cases");

    private static final int WIDEST_ALIGNED = 48;

    private final Semantics semantics;
    private final Verdicts verdicts;

    @Inject
    NormalizeTask(Semantics semantics, Verdicts verdicts) {
        this.semantics = semantics;
        this.verdicts = verdicts;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Programs.toRun(arguments).answerEach(session, (entry, context) -> {
            Executable program = entry.load(context);
            Theory theory = semantics.theory(arguments, program.operations(), context);
            Optional<Term> term = program.program().term();
            if (term.isEmpty()) {
                Totality totality = Totality.withTerm(program, theory, context);
                if (totality.term().isEmpty()) {
                    return verdicts.answer(totality, entry, program);
                }
                term = Optional.of(TermText.named(totality.term().get(), program.inputs()));
            }
            String form = arguments.choice(FORM);
            Reply reply = new Reply(Status.YES)
                    .field("verdict", "total")
                    .field("theory", theory.name())
                    .field("form", form)
                    .heading(entry.title());
            if (form.equals("cases")) {
                return table(NormalForms.cases(term.get(), theory, context), reply, context.budget());
            }
            Term normal = form.equals("smf")
                    ? NormalForms.smf(term.get(), theory, context)
                    : NormalForms.quotients(term.get(), theory, context).stream()
                            .map(Quotient::term)
                            .reduce(Term::plus)
                            .orElseThrow();
            String text = TermText.file(TermText.numbered(normal, program.inputs()), program.inputs(), context);
            return reply.field("term", text).line(text).answer();
        });
    }

    private static Answer table(List<Case> cases, Reply reply, Budget budget) {
        List<String> values =
                cases.stream().map(row -> Terms.format(row.value(), budget)).toList();
        int width = values.stream()
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST_ALIGNED)
                .max()
                .orElse(0);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            List<String> conditions = cases.get(i).conditions().stream()
                    .map(relation -> text(relation, budget))
                    .toList();
            String value = values.get(i);
            String gap = value.length() > width ? "\n" + " ".repeat(width) : " ".repeat(width - value.length());
            reply.line(conditions.isEmpty() ? value : value + gap + "   if " + String.join(", ", conditions));
            rows.add(new TreeMap<>(Map.of("conditions", conditions, "value", value)));
        }
        return reply.field("cases", rows).answer();
    }

    private static String text(Relation relation, Budget budget) {
        return Terms.format(relation.left(), budget) + " "
                + relation.comparison().symbol() + " " + Terms.format(relation.right(), budget);
    }
}
