package org.meadowbench.pga.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Terms;

/** Random structured programs give what evaluating their statements directly gives. */
class TranslationTest {
    private static final List<String> NAMES = List.of("p", "q", "r");

    private final Context context = Context.standard();
    private final Random random = new Random(1);

    /** Text with its meaning on the values of the names. */
    private record Code<E, T>(String text, Function<Map<String, E>, T> meaning) {}

    @ParameterizedTest
    @ValueSource(strings = {"signed-Q", "Z/2", "Z/6", "GF(4)"})
    void translatedAndWrittenBack(String name) {
        check(Meadows.named(name, context));
    }

    private <E> void check(Meadow<E> meadow) {
        for (int round = 0; round < 150; round++) {
            Code<E, Optional<E>> block = block(meadow, 2);
            Executable program = Programs.load("p.mdw", "input p, q, r; n = 0;" + block.text + "return p - q*r;");
            Executable again = Programs.load(
                    "q.mdw", Notations.named("mdw", context).extension().write(program.program(), context));
            for (int point = 0; point < 5; point++) {
                List<E> inputs = NAMES.stream()
                        .map(unused -> meadow.numeral(BigInteger.valueOf(random.nextInt(5) - 2)))
                        .toList();
                Map<String, E> values =
                        new HashMap<>(Map.of("p", inputs.get(0), "q", inputs.get(1), "r", inputs.get(2)));
                E expected = block.meaning.apply(values).orElseGet(() -> value(meadow, "p - q*r", values));
                for (Executable each : List.of(program, again)) {
                    assertThat(each.in(meadow).run(inputs, context.budget()).value())
                            .as(block.text)
                            .contains(expected);
                }
            }
        }
    }

    private <E> Code<E, Optional<E>> block(Meadow<E> meadow, int depth) {
        Code<E, Optional<E>> first = statement(meadow, depth);
        Code<E, Optional<E>> second = statement(meadow, depth);
        return new Code<>(
                first.text + second.text, values -> first.meaning.apply(values).or(() -> second.meaning.apply(values)));
    }

    private <E> Code<E, Optional<E>> statement(Meadow<E> meadow, int depth) {
        String term = term(2);
        int choice = random.nextInt(depth == 0 ? 6 : 14);
        if (choice == 0) {
            return new Code<>("return " + term + ";", values -> Optional.of(value(meadow, term, values)));
        }
        if (choice < 6) {
            String name = NAMES.get(random.nextInt(3));
            return new Code<>(name + " = " + term + ";", values -> {
                values.put(name, value(meadow, term, values));
                return Optional.empty();
            });
        }
        Code<E, Boolean> test = condition(meadow, 2);
        Code<E, Optional<E>> body = block(meadow, depth - 1);
        if (choice < 8 && depth == 2) {
            return new Code<>(
                    "n = 0; while (n == 0 && (" + test.text + ")) {" + body.text + "n = 1; }",
                    values -> test.meaning.apply(values) ? body.meaning.apply(values) : Optional.empty());
        }
        Code<E, Optional<E>> other = statement(meadow, depth - 1);
        String otherwise = other.text.startsWith("if") ? other.text : "{" + other.text + "}";
        return new Code<>(
                "if (" + test.text + ") {" + body.text + "} else " + otherwise,
                values -> (test.meaning.apply(values) ? body : other).meaning.apply(values));
    }

    private <E> Code<E, Boolean> condition(Meadow<E> meadow, int depth) {
        if (depth == 0) {
            int kinds = meadow.interpret(Operation.SIGN).isPresent() ? 6 : 2;
            String text =
                    term(1) + List.of("==", "!=", "<", "<=", ">", ">=").get(random.nextInt(kinds)) + " " + term(1);
            Relation relation = Terms.parseClaim(text).conclusion();
            return new Code<>(text, values -> new Evaluator<>(meadow, context.budget()).holds(relation, values));
        }
        Code<E, Boolean> a = condition(meadow, depth - 1);
        Code<E, Boolean> b = condition(meadow, 0);
        Code<E, Boolean> c = condition(meadow, 0);
        return switch (random.nextInt(4)) {
            case 0 -> new Code<>("!(" + a.text + ") && " + b.text, v -> !a.meaning.apply(v) && b.meaning.apply(v));
            case 1 -> new Code<>(a.text + " || !" + b.text, v -> a.meaning.apply(v) || !b.meaning.apply(v));
            case 2 ->
                new Code<>(
                        b.text + " || " + c.text + " && (" + a.text + ")",
                        v -> b.meaning.apply(v) || (c.meaning.apply(v) && a.meaning.apply(v)));
            default -> a;
        };
    }

    private String term(int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? String.valueOf(random.nextInt(8)) : NAMES.get(random.nextInt(3));
        }
        String left = term(depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> "(-" + left + ")";
            case 1 -> "(" + left + "^" + (random.nextInt(5) - 1) + ")";
            default ->
                "(" + left + "+-*/".charAt(random.nextInt(4)) + (random.nextInt(4) == 0 ? left : term(depth - 1)) + ")";
        };
    }

    private <E> E value(Meadow<E> meadow, String term, Map<String, E> values) {
        return new Evaluator<>(meadow, context.budget()).value(Terms.parse(term), values);
    }
}
