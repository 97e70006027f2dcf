package org.meadowbench.workbench.internal.experiment.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.yaml.Items;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Place;
import org.meadowbench.workbench.internal.yaml.Scalar;

/**
 * One demand on one field of an answer.
 *
 * @param field with dots between the parts of a nested one, as in {@code witness.meadow}
 */
public record Condition(String field, Test test, List<String> values, Place place) {
    /** How the field is held against the values. */
    public enum Test {
        IS,
        NOT,
        ONE_OF,
        AT_MOST,
        AT_LEAST,
        CONTAINS;

        String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        static List<String> keys() {
            return Arrays.stream(values()).map(Test::key).toList();
        }

        static Optional<Test> named(String key) {
            return Arrays.stream(values())
                    .filter(test -> test.key().equals(key))
                    .findFirst();
        }
    }

    static Condition read(String field, Test test, Node node) {
        boolean isChoice = test == Test.ONE_OF || test == Test.NOT;
        if (test == Test.IS && node instanceof Items list) {
            String joined = list.items().stream().map(item -> item.text(field)).collect(Collectors.joining(", "));
            return new Condition(field, test, List.of(joined), node.place());
        }
        List<Node> items = isChoice ? node.some(test.key()) : List.of(node);
        return new Condition(
                field,
                test,
                items.stream()
                        .map(item -> value(field, test, item.scalar(field)))
                        .toList(),
                node.place());
    }

    /** Whether an answer's field meets this. {@code sameValue} knows the spellings that its meadow takes as one. */
    public boolean admits(String actual, BiPredicate<String, String> sameValue) {
        Predicate<String> matches = value -> same(actual, value) || sameValue.test(actual, value);
        return switch (test) {
            case IS, ONE_OF -> values.stream().anyMatch(matches);
            case NOT -> values.stream().noneMatch(matches);
            case AT_MOST ->
                order(actual, values.get(0)).filter(sign -> sign <= 0).isPresent();
            case AT_LEAST ->
                order(actual, values.get(0)).filter(sign -> sign >= 0).isPresent();
            case CONTAINS -> squeezed(actual).contains(squeezed(values.get(0)));
        };
    }

    /** Such as {@code length at most 9}. */
    public String describe() {
        String relation = test == Test.IS ? "=" : test.key().replace('-', ' ');
        return field + " " + relation + " " + String.join(", ", values).strip();
    }

    private static String value(String field, Test test, Scalar value) {
        if ((test == Test.AT_MOST || test == Test.AT_LEAST)
                && Ratio.parse(value.text()).isEmpty()) {
            throw value.error(test.key() + " needs a number, not " + Text.quote(value.text()));
        }
        if (!field.equals(Expectation.STATUS)) {
            return value.text();
        }
        List<String> words = Arrays.stream(Status.values()).map(Fields::word).toList();
        return Arrays.stream(Status.values())
                .filter(status ->
                        value.text().equals(Fields.word(status)) || value.text().equals("" + status.code()))
                .map(Fields::word)
                .findFirst()
                .orElseThrow(() -> value.error("status cannot be " + Text.quote(value.text()))
                        .suggesting(Text.choose(value.text(), words)));
    }

    private static boolean same(String actual, String expected) {
        return squeezed(actual).equals(squeezed(expected))
                || order(actual, expected).filter(sign -> sign == 0).isPresent();
    }

    private static Optional<Integer> order(String actual, String expected) {
        return Ratio.parse(expected).flatMap(right -> Ratio.parse(actual).map(left -> left.compareTo(right)));
    }

    private static String squeezed(String text) {
        return Typography.plain(text).replaceAll("\\s+", "");
    }
}
