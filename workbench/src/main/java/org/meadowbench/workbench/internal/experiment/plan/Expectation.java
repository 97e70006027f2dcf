package org.meadowbench.workbench.internal.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** What every answer of a cell should be like. Without conditions, nothing is expected. */
public record Expectation(List<Condition> conditions) {
    static final String STATUS = "status";
    static final String TEXT = "text";

    private static final int DEEPEST_FIELD = 3;

    static Expectation read(Node node, Command command) {
        Mapping expected = node.mapping(StepKeys.EXPECT);
        List<Condition> conditions = new ArrayList<>();
        for (Mapping.Entry entry : expected.entries()) {
            checkField(entry.key(), fields(command), command);
            read(entry.name(), entry.value(), conditions, 1);
        }
        return new Expectation(conditions);
    }

    /** The fields that a condition can be on. */
    static List<String> fields(Command command) {
        return Stream.of(List.of(STATUS, TEXT), command.fields(), List.of("reason", "error"))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    static void checkField(Scalar name, List<String> fields, Command command) {
        String field = name.text().replaceFirst("(?s)\\..*", "");
        if (!command.fields().isEmpty() && !fields.contains(field)) {
            throw name.error("the answers of " + command.name() + " have no field " + Text.quote(field))
                    .suggesting(Text.choose(field, fields));
        }
    }

    /** Whether a condition is on how the cell ended, so that bad input or a fault may be what is expected. */
    public boolean coversErrors() {
        return conditions.stream()
                .anyMatch(condition -> List.of(STATUS, "error").contains(condition.field()));
    }

    /** These conditions, with those of a case in addition, or in their place where they are on the same field. */
    Expectation refinedBy(Expectation other) {
        Set<String> replaced = other.conditions.stream().map(Condition::field).collect(Collectors.toSet());
        return new Expectation(Stream.concat(
                        conditions.stream().filter(own -> !replaced.contains(own.field())), other.conditions.stream())
                .toList());
    }

    private static void read(String field, Node value, List<Condition> conditions, int depth) {
        if (!(value instanceof Mapping parts)) {
            conditions.add(Condition.read(field, Condition.Test.IS, value));
            return;
        }
        boolean hasParts = depth < DEEPEST_FIELD && !field.equals(STATUS) && !field.equals(TEXT);
        for (Mapping.Entry entry : parts.entries()) {
            Optional<Condition.Test> test = Condition.Test.named(entry.name());
            boolean misspelt = depth == 1
                    && Text.closest(entry.name(), Condition.Test.keys()).isPresent();
            if (test.isPresent()) {
                conditions.add(Condition.read(field, test.get(), entry.value()));
            } else if (hasParts && !misspelt) {
                read(field + "." + entry.name(), entry.value(), conditions, depth + 1);
            } else {
                throw entry.key()
                        .error("unknown condition " + Text.quote(entry.name()))
                        .suggesting(Text.choose(entry.name(), Condition.Test.keys()));
            }
        }
    }
}
