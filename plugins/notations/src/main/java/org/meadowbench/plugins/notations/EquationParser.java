package org.meadowbench.plugins.notations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.threads.ThreadBuilder;
import org.meadowbench.pga.threads.ThreadGraph;

/** Reads recursive equations, of which the first is the thread meant, or one closed thread. No recursion. */
final class EquationParser {
    /** A thread that has a name. */
    private static final class Variable {
        private final int state;
        private final int offset;
        private boolean defined;
        // The other name that its equation consists of, until that is known to lead to an action, S or D.
        private @Nullable Variable alias;

        Variable(int state, int offset) {
            this.state = state;
            this.offset = offset;
        }
    }

    /** A thread being read: its state, that of its first operand, and whether the second operand has begun. */
    private record Frame(int whole, int left, boolean composed, int offset) {}

    private final Source source;
    private final EquationScanner scanner;
    private final Places places;
    private final Budget budget;
    private final ThreadBuilder builder = new ThreadBuilder();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private long actions;
    private @Nullable Variable lastUsed;

    EquationParser(Source source, Places places, Budget budget) {
        this.source = source;
        this.scanner = new EquationScanner(source);
        this.places = places;
        this.budget = budget;
    }

    ThreadGraph parse() {
        if (scanner.atEnd()) {
            throw source.error(0, "the text is empty").suggesting("A short thread is 'T = a o T'.");
        }
        int start = atEquation() ? equation() : thread(builder.newState());
        while (!scanner.atEnd()) {
            if (!scanner.accept(";") && !scanner.accept(",")) {
                equation();
            }
        }
        variables.forEach(this::check);
        return builder.build(start);
    }

    private boolean atEquation() {
        int offset = scanner.offset();
        boolean equation = !scanner.accept("(") && !scanner.word("an equation").isEmpty() && scanner.accept("=");
        scanner.moveTo(offset);
        return equation;
    }

    private int equation() {
        int offset = scanner.offset();
        String name = scanner.word("an equation, such as T = a o T");
        if (!scanner.accept("=")) {
            throw scanner.expected("'=' after " + Text.quote(name))
                    .suggesting("Threads are written 'a o T' and 'T <| a |> U'.");
        }
        if (name.equals("S") || name.equals("D") || name.equals("o") || variable(name, offset).defined) {
            throw source.error(offset, Text.quote(name) + " already has a meaning");
        }
        Variable variable = variable(name, offset);
        long before = actions;
        thread(variable.state);
        variable.defined = true;
        variable.alias = actions == before ? lastUsed : null;
        return variable.state;
    }

    private int thread(int state) {
        Deque<Frame> frames = new ArrayDeque<>();
        int operand = open(frames, state, scanner.offset());
        while (!frames.isEmpty()) {
            budget.spend(4);
            int offset = scanner.offset();
            if (scanner.accept("(")) {
                operand = open(frames, operand, offset);
                continue;
            }
            String word = scanner.word("a thread");
            if (scanner.acceptAny(EquationScanner.PREFIX)) {
                int rest = builder.newState();
                builder.define(operand, action(word, offset), rest, rest);
                operand = rest;
            } else {
                builder.identify(operand, meaning(word, offset));
                operand = close(frames);
            }
        }
        return state;
    }

    private int open(Deque<Frame> frames, int whole, int offset) {
        if (frames.size() > budget.limits().get(Limit.NESTING)) {
            throw source.error(offset, budget.limits().exceeded(Limit.NESTING));
        }
        frames.push(new Frame(whole, builder.newState(), false, offset));
        return frames.element().left;
    }

    /** Reads what follows an operand, and returns the state of the next operand if there is one. */
    private int close(Deque<Frame> frames) {
        while (true) {
            Frame frame = frames.pop();
            int offset = scanner.offset();
            if (scanner.acceptAny(EquationScanner.LEFT)) {
                if (frame.composed) {
                    throw source.error(offset, "two compositions in a row can be read in two ways")
                            .suggesting("Use brackets, as in S <| a |> (D <| b |> T).");
                }
                frames.push(new Frame(frame.whole, frame.left, true, frame.offset));
                return compose(frame);
            }
            if (!frame.composed) {
                builder.identify(frame.whole, frame.left);
            }
            if (frames.isEmpty()) {
                return ThreadBuilder.DEADLOCK;
            }
            if (!scanner.accept(")")) {
                throw scanner.atEnd()
                        ? source.error(frame.offset, "this bracket is never closed")
                        : scanner.expected("')'");
            }
        }
    }

    private int compose(Frame frame) {
        int offset = scanner.offset();
        String action = action(scanner.word("an action"), offset);
        if (!scanner.acceptAny(EquationScanner.RIGHT)) {
            throw scanner.expected("'|>'");
        }
        int right = builder.newState();
        builder.define(frame.whole, action, frame.left, right);
        return right;
    }

    private String action(String action, int offset) {
        if (++actions > budget.limits().get(Limit.INSTRUCTIONS)) {
            throw source.error(offset, budget.limits().exceeded(Limit.INSTRUCTIONS));
        }
        places.note(action, offset);
        return action;
    }

    private int meaning(String name, int offset) {
        lastUsed = name.equals("S") || name.equals("D") ? null : variable(name, offset);
        return lastUsed != null ? lastUsed.state : name.equals("S") ? ThreadBuilder.STOP : ThreadBuilder.DEADLOCK;
    }

    private Variable variable(String name, int offset) {
        return variables.computeIfAbsent(name, unused -> new Variable(builder.newState(), offset));
    }

    private void check(String name, Variable variable) {
        if (!variable.defined) {
            throw source.error(variable.offset, "the thread " + Text.quote(name) + " has no equation")
                    .suggesting("If it is an action, say what follows it, as in 'a o S'.");
        }
        Set<Variable> chain = new HashSet<>();
        for (Variable at = variable; at != null; at = at.alias) {
            if (!chain.add(at)) {
                throw source.error(
                        variable.offset,
                        "the recursion of " + Text.quote(name) + " has no action, so any thread solves it");
            }
        }
        chain.forEach(guarded -> guarded.alias = null);
    }
}
