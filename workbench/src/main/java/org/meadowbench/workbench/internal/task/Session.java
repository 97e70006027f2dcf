package org.meadowbench.workbench.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limits;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.workbench.Answer;

/** Runs the questions of one request in turn, each on its own budget, so that a bad one costs the others nothing. */
public final class Session {
    private final Guard guard;
    private final Limits limits;
    private final Command command;
    private final Listener listener;
    private @Nullable Context started;

    public Session(Guard guard, Limits limits, Command command, Listener listener) {
        this.guard = guard;
        this.limits = limits;
        this.command = command;
        this.listener = listener;
    }

    /**
     * Does work that questions share, such as reading their file; its time counts towards the next question. Where it
     * fails, the supplier throws that failure in each question that needs it.
     */
    public <T> Supplier<T> prepare(Function<Context, T> job) {
        listener.pause();
        Context context = started == null ? guard.start(limits) : started;
        started = context;
        try {
            T value = guard.call(context, job);
            return () -> value;
        } catch (MeadowbenchException failure) {
            started = null;
            return () -> {
                throw failure;
            };
        }
    }

    /** Asks one question. The label's fields say which it is, and lead the answer's own. */
    public void answer(Map<String, Object> label, Function<Context, Answer> question) {
        emit(label, prepare(question));
    }

    /** Hands over an answer, or the failure that its supplier throws, and ends the running question. */
    public void emit(Map<String, Object> label, Supplier<Answer> outcome) {
        started = null;
        Answer answer;
        try {
            Answer own = outcome.get();
            Map<String, Object> fields = new LinkedHashMap<>(label);
            fields.putAll(own.fields());
            answer = new Answer(own.status(), fields, own.text(), own.notes());
        } catch (MeadowbenchException failure) {
            answer = Failures.answer(failure, label, command.verdictField());
        }
        listener.answer(answer);
    }

    /** Prepares a list that questions come from; where that fails, the failure is the one answer and the list empty. */
    public <T> List<T> list(Map<String, Object> label, Function<Context, List<T>> job) {
        try {
            return prepare(job).get();
        } catch (MeadowbenchException failure) {
            fail(label, failure);
            return List.of();
        }
    }

    /** Gives a failure as the answer to a question. */
    public void fail(Map<String, Object> label, MeadowbenchException failure) {
        started = null;
        listener.answer(Failures.answer(failure, label, command.verdictField()));
    }

    /** Does work on a clock of its own, which counts towards no question, and throws its failure. */
    public <T> T aside(Function<Context, T> job) {
        listener.pause();
        return guard.call(guard.start(limits), job);
    }

    public Listener listener() {
        return listener;
    }
}
