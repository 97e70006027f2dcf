package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.sweep.Sweep;
import org.meadowbench.pga.machine.sweep.Tally;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Divisible;
import org.meadowbench.workbench.internal.task.Listener;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Session;

/** {@code sweep}: one answer for each program, over every input of a finite meadow. */
final class SweepTask implements Divisible {
    private static final int MOST_THREADS = 1024;
    private static final Parameter IN = Parameter.of(
                    "in", Parameter.Kind.VALUE, "FINITE", "The finite meadow; it must be given.")
            .checked((value, names, context) -> names.meadow(value, context), "Z/7", "Z/101", "GF(4)");
    private static final Parameter AGAINST =
            Parameter.of("against", Parameter.Kind.FILE, "OTHER", "A program to compare with at every point.");
    private static final Parameter THREADS = Parameter.of(
                    "threads", Parameter.Kind.VALUE, "N", "How many threads (default one for each core).")
            .checked((value, names, context) -> threads(value));
    private static final Parameter PART = Parameter.of(
                    "part", Parameter.Kind.VALUE, "K/N", "Only the K-th of N equal ranges of points.")
            .checked((value, names, context) -> SweepPart.parse(value));

    static final Command COMMAND = new Command(
                    "sweep",
                    "Run a program on every input of a finite meadow.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(IN, AGAINST, THREADS, PART),
                    "",
                    List.of("examples/algorithms/ec_add_x.mdw --in Z/13", "examples/inverse-law.pga --in Z/6"),
                    SweepTask.class)
            .answering(
                    "name",
                    "meadow",
                    "points",
                    "terminated",
                    "deadlock",
                    "diverges",
                    "unknown",
                    "zeros",
                    "mismatches",
                    "witness");

    /** A program, and how the command line names it. */
    private record Loaded(Programs.Entry entry, Executable program) {}

    private final Semantics semantics;
    private final Replays replays;

    @Inject
    SweepTask(Semantics semantics, Replays replays) {
        this.semantics = semantics;
        this.replays = replays;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Programs programs = Programs.toRun(arguments);
        programs.answerEach(session, (entry, context) -> {
            if (arguments.value(IN).isEmpty()) {
                throw new InputException("sweep needs a finite meadow").suggesting("Add one, as in --in Z/101.");
            }
            List<Loaded> loaded = new ArrayList<>(List.of(new Loaded(entry, entry.load(context))));
            arguments.file(AGAINST).ifPresent(file -> {
                Programs.Entry other = programs.only(file, context);
                loaded.add(new Loaded(other, other.load(context)));
            });
            Meadow<?> meadow = semantics.meadow(arguments, Set.of(), context);
            return sweep(loaded, meadow, arguments, session.listener(), context.budget());
        });
    }

    @Override
    public List<Request> divide(Request request, int pieces) {
        if (request.options().containsKey(PART.name())) {
            return List.of(request);
        }
        return IntStream.rangeClosed(1, pieces)
                .mapToObj(number -> {
                    Map<String, List<String>> options = new LinkedHashMap<>(request.options());
                    options.put(PART.name(), List.of(number + "/" + pieces));
                    // The runner gives each piece one core.
                    options.putIfAbsent(THREADS.name(), List.of("1"));
                    return new Request(request.command(), request.subjects(), options, request.files());
                })
                .toList();
    }

    @Override
    public Answer merge(List<Answer> pieces) {
        return SweepReport.merge(pieces);
    }

    private <E> Answer sweep(
            List<Loaded> loaded, Meadow<E> meadow, Arguments arguments, Listener listener, Budget budget) {
        Executable program = loaded.get(0).program();
        Sweep<E> sweep = loaded.size() == 1
                ? Sweep.of(program, meadow, budget)
                : Sweep.against(program, loaded.get(1).program(), meadow, budget);
        SweepPart part = SweepPart.parse(arguments.value(PART).orElse("1/1"));
        BigInteger count = part.count(sweep.size());
        if (count.bitLength() >= Long.SIZE) {
            throw new LimitException(
                    "the limit of 2^63 points was passed; take a smaller meadow, or a range with --part");
        }
        int threads = arguments
                .value(THREADS)
                .map(SweepTask::threads)
                .orElse(Runtime.getRuntime().availableProcessors());
        Tally tally = sweep.run(
                part.first(sweep.size()),
                count.longValue(),
                threads,
                budget,
                done -> listener.progress(BigInteger.valueOf(done), count));
        Optional<SweepReport.Finding> finding =
                tally.witness().map(number -> finding(loaded, sweep, number, budget.limits()));
        return new SweepReport(loaded.get(0).entry().title(), meadow.name(), loaded.size() > 1, tally, finding)
                .answer();
    }

    private <E> SweepReport.Finding finding(List<Loaded> loaded, Sweep<E> sweep, BigInteger number, Limits limits) {
        Witness<E> point = sweep.point(number);
        List<String> ends = sweep.replay(number, Budget.start(limits)).stream()
                .map(run -> run.value().map(point.meadow()::format).orElse(Words.of(run.outcome())))
                .toList();
        List<String> lines =
                new ArrayList<>(List.of("first " + Witnesses.describe(point) + ": " + String.join(" against ", ends)));
        List<Witness<E>> inputs = sweep.inputsAt(number);
        for (int i = 0; i < loaded.size(); i++) {
            lines.add("replay: "
                    + replays.run(loaded.get(i).entry(), loaded.get(i).program(), inputs.get(i)));
        }
        return new SweepReport.Finding(Witnesses.fields(point), lines);
    }

    private static int threads(String value) {
        return (int) Parameter.number("threads", value, 1, MOST_THREADS);
    }
}
