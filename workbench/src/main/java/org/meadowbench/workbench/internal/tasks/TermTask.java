package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.List;
import org.meadowbench.analysis.Totality;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.internal.TermText;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code term}. */
final class TermTask implements Task {
    private static final long MOST_SYMBOLS_ON_A_LINE = 1_000;
    private static final Parameter TO = Parameter.choice(
            "to", "One term, or .mdw with names for shared parts (default: by size).", "auto", "term", "mdw");

    static final Command COMMAND = new Command(
                    "term",
                    "Print the meadow term of a total program.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(Semantics.OVER, TO),
                    "verdict",
                    List.of("examples/max.pga", "examples/algorithms/median3.mdw --to mdw"),
                    TermTask.class)
            .answering("name", "verdict", "theory", "depth", "witness", "notation", "term");

    private final Semantics semantics;
    private final Verdicts verdicts;

    @Inject
    TermTask(Semantics semantics, Verdicts verdicts) {
        this.semantics = semantics;
        this.verdicts = verdicts;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Programs.toRun(arguments).answerEach(session, (entry, context) -> {
            Executable program = entry.load(context);
            Totality totality =
                    Totality.withTerm(program, semantics.theory(arguments, program.operations(), context), context);
            if (totality.term().isEmpty()) {
                return verdicts.answer(totality, entry, program);
            }
            Term term = totality.term().get();
            List<Input> inputs = program.inputs();
            String notation = notation(arguments.choice(TO), term);
            String text = notation.equals("term")
                    ? TermText.file(term, inputs, context)
                    : Notations.mdw(
                            TermText.named(term, inputs),
                            inputs.stream().map(Input::name).toList(),
                            context.budget());
            return Verdicts.fields(totality)
                    .field("notation", notation)
                    .field("term", text)
                    .heading(entry.title())
                    .line(text)
                    .answer();
        });
    }

    private static String notation(String chosen, Term term) {
        if (!chosen.equals("auto")) {
            return chosen;
        }
        return Terms.sizeAsTree(term) > MOST_SYMBOLS_ON_A_LINE ? "mdw" : "term";
    }
}
