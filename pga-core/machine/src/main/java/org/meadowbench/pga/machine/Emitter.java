package org.meadowbench.pga.machine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Location;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.threads.ThreadBuilder;

/** Strings actions on numbered auxiliary variables together as a thread, from which the jumps follow. */
final class Emitter {
    private record Origin(Source source, int offset) {}

    private final ThreadBuilder thread = new ThreadBuilder();
    private final Methods methods;
    private final Budget budget;
    private final Map<String, Origin> origins = new HashMap<>();
    private final int entry = thread.newState();
    // The state of whatever comes next, which is not yet defined.
    private int current = entry;
    private long count;
    private @Nullable Origin origin;

    Emitter(Context context) {
        this.methods = new Methods(context);
        this.budget = context.budget();
    }

    void from(Source source, int offset) {
        origin = new Origin(source, offset);
    }

    int newState() {
        return thread.newState();
    }

    void place(int state) {
        thread.identify(state, current);
    }

    void goTo(int state) {
        thread.identify(current, state);
        current = newState();
    }

    void emit(Action.Kind kind, int focus) {
        emit(kind, focus, focus);
    }

    void emit(Action.Kind kind, int focus, int argument) {
        append(methods.of(kind).action("a" + focus, "a" + argument));
    }

    void emit(Operation operation, int focus, int argument) {
        String action = methods.of(operation).action("a" + focus, "a" + argument);
        if (origin != null) {
            origins.putIfAbsent(action, origin);
        }
        append(action);
    }

    void copy(int to, int from) {
        emit(Action.Kind.ZERO, to);
        emit(Action.Kind.ADD, to, from);
    }

    void test(int register, int ifZero, int otherwise) {
        requireRoom(++count);
        thread.define(current, methods.of(Action.Kind.TEST).action("a" + register, ""), ifZero, otherwise);
        current = newState();
    }

    void finishWith(int register) {
        append(methods.of(Action.Kind.OUTPUT).action("y", "a" + register));
        goTo(ThreadBuilder.STOP);
    }

    /** All the code, after instructions that load inputs into registers. */
    Sequence sequence(Map<Integer, String> loads) {
        int start = newState();
        current = start;
        loads.forEach((register, input) -> append(methods.of(Action.Kind.LOAD).action("a" + register, input)));
        goTo(entry);
        Sequence sequence = thread.build(start).toSequence();
        requireRoom(sequence.length());
        return sequence;
    }

    /** Finds the actions that a meadow may lack. It does not keep this emitter alive. */
    Function<String, Optional<Location>> locator() {
        Map<String, Origin> known = origins;
        return action -> Optional.ofNullable(known.get(action)).map(place -> place.source.location(place.offset));
    }

    private void append(String action) {
        requireRoom(++count);
        int next = newState();
        thread.define(current, action, next, next);
        current = next;
    }

    private void requireRoom(long instructions) {
        budget.spend(2);
        if (instructions > budget.limits().get(Limit.INSTRUCTIONS)) {
            String problem = budget.limits().exceeded(Limit.INSTRUCTIONS);
            throw origin == null ? new InputException(problem) : origin.source.error(origin.offset, problem);
        }
    }
}
