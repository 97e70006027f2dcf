package org.meadowbench.workbench.internal.tasks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Listener;
import org.meadowbench.workbench.internal.task.Reply;

/** A program in a meadow, whose runs become answers. */
record Runner<E>(Interpreter<E> interpreter, boolean tracing, Listener listener) {
    /** A longer trace is still printed whole, but an answer is kept in memory. */
    private static final int MOST_STEPS_KEPT = 100_000;

    Answer answer(InputRow row, Context context) {
        Executable program = interpreter.executable();
        Reply reply = reply(row.values(program, interpreter.meadow()), context.budget());
        row.remark(program).ifPresent(reply::note);
        return reply.answer();
    }

    Reply reply(List<E> inputs, Budget budget) {
        if (!tracing) {
            return reply(inputs, interpreter.run(inputs, budget));
        }
        Trace<E> trace = new Trace<>(interpreter, inputs, budget);
        List<String> kept = new ArrayList<>();
        for (Optional<String> line = trace.step(); line.isPresent(); line = trace.step()) {
            listener.trace(line.get());
            if (kept.size() < MOST_STEPS_KEPT) {
                kept.add(line.get());
            }
        }
        return reply(inputs, trace.finish()).field("trace", kept);
    }

    Reply reply(List<E> inputs, Run<E> run) {
        Meadow<E> meadow = interpreter.meadow();
        String outcome = Words.of(run.outcome());
        Map<String, String> point = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            point.put(interpreter.executable().inputs().get(i).name(), meadow.format(inputs.get(i)));
        }
        Optional<String> value = run.value().map(meadow::format);
        Reply reply = new Reply(status(run.outcome()))
                .field("meadow", meadow.name())
                .field("inputs", point)
                .field("outcome", outcome)
                .line(value.orElse(outcome));
        value.ifPresent(text -> reply.field("value", text));
        reply.field("steps", run.steps());
        return run.reason().isEmpty()
                ? reply
                : reply.field("reason", run.reason()).note(run.reason());
    }

    private static Status status(Outcome outcome) {
        return switch (outcome) {
            case TERMINATED -> Status.YES;
            case DEADLOCK, DIVERGES -> Status.NO;
            case UNKNOWN -> Status.UNKNOWN;
        };
    }
}
