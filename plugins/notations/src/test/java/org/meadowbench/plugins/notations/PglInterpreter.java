package org.meadowbench.plugins.notations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.meadowbench.pga.threads.ThreadBuilder;
import org.meadowbench.pga.threads.ThreadGraph;

/** The behaviour of a PGL program, straight from the table in the manual and without PGA. */
record PglInterpreter(Dialect dialect, List<String> code) {
    /** Whether the table gives the program a meaning. */
    boolean isValid() {
        Deque<String> open = new ArrayDeque<>();
        for (int at = 0; at < code.size(); at++) {
            String text = code.get(at);
            String next = at + 1 < code.size() ? code.get(at + 1) : "";
            if (text.startsWith("\\\\#")) {
                return number(text) <= at;
            }
            if (dialect.restrictsTests() && text.matches("[+-]\\w") && !next.equals("!") && !next.startsWith("##")) {
                return false;
            }
            if (text.startsWith("}") && (open.isEmpty() || open.pop().equals(text))) {
                return false;
            }
            if (text.endsWith("{")) {
                open.push(text);
            }
        }
        return open.isEmpty();
    }

    ThreadGraph thread() {
        ThreadBuilder builder = new ThreadBuilder();
        int[] states = IntStream.generate(builder::newState).limit(code.size()).toArray();
        boolean stops = !dialect.name().matches("PGL[AB]");
        IntUnaryOperator state = at -> {
            int place = unrolled(at);
            return place >= 0 && place < code.size()
                    ? states[place]
                    : stops ? ThreadBuilder.STOP : ThreadBuilder.DEADLOCK;
        };
        for (int at = 0; at < code.size(); at++) {
            String text = code.get(at);
            int next = state.applyAsInt(at + 1);
            if (text.matches("[+-]?[a-z]\\{?")) {
                int skip = state.applyAsInt(text.endsWith("{") ? partner(at) + 1 : at + 2);
                builder.define(
                        states[at],
                        text.replaceAll("\\W", ""),
                        text.startsWith("-") ? skip : next,
                        text.startsWith("+") ? skip : next);
            } else {
                builder.identify(states[at], text.equals("!") ? ThreadBuilder.STOP : state.applyAsInt(destination(at)));
            }
        }
        return builder.build(states[0]);
    }

    private int destination(int at) {
        String text = code.get(at);
        return switch (text.replaceAll("[0-9]", "")) {
            case "#" -> at + number(text);
            case "\\#" -> at - number(text);
            case "##" -> number(text) - 1;
            case "##L" -> code.indexOf(text.substring(2));
            case "}{" -> partner(at) + 1;
            default -> at + 1;
        };
    }

    private int unrolled(int at) {
        for (int end = 0; end <= at && end < code.size(); end++) {
            if (code.get(end).startsWith("\\\\#")) {
                return unrolled(at - number(code.get(end)));
            }
        }
        return at;
    }

    private int partner(int opening) {
        int at = opening + 1;
        for (int depth = 0; depth > 0 || !code.get(at).startsWith("}"); at++) {
            depth += (code.get(at).endsWith("{") ? 1 : 0) - (code.get(at).startsWith("}") ? 1 : 0);
        }
        return at;
    }

    private static int number(String text) {
        return Integer.parseInt(text.replaceAll("\\D", ""));
    }
}
