package org.meadowbench.workbench.internal.experiment.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.meadowbench.workbench.internal.plugins.Point;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.LimitParameters;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.tasks.Commands;

/** The JSON Schema of experiment files: a fixed part, and a part for each extension point and command. */
public final class Schema {
    private final ObjectNode root;

    private Schema(ObjectNode root) {
        this.root = root;
    }

    public static String text() {
        try (InputStream fixed = Schema.class.getResourceAsStream("schema.yaml")) {
            Schema schema = new Schema((ObjectNode) new YAMLMapper().readTree(fixed));
            schema.addPointsAndLimits();
            Commands.ALL.forEach(schema::addCommand);
            return schema.root.toPrettyString().replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addPointsAndLimits() {
        for (Point point : Point.values()) {
            refer(root.withObject("/properties").putObject(point.key()), "names")
                    .put("description", "Names, each for a " + point.kind() + " provider with its options.");
        }
        for (Parameter limit : LimitParameters.ALL) {
            refer(root.withObject("/properties/limits/properties").putObject(limit.name()), "scalar")
                    .put("description", limit.description());
            refer(root.withObject("/definitions").putObject(limit.name()), "values")
                    .put("description", limit.description());
        }
    }

    private void addCommand(Command command) {
        ObjectNode step = root.withObject("/definitions/step");
        step.withArray("/properties/command/enum").add(command.name());
        ObjectNode rule = step.withArray("allOf").addObject();
        rule.withObject("/if/properties/command").put("const", command.name());
        rule.withObject("/if").withArray("required").add("command");
        ObjectNode then = rule.withObject("/then").put("description", command.summary());
        ObjectNode one = root.withObject("/definitions")
                .putObject(command.name() + "-case")
                .put("type", "object");
        for (String key : StepKeys.ofCase(command)) {
            describe(command, key, one.withObject("/properties").putObject(key));
        }
        one.set("propertyNames", choice(StepKeys.ofCase(command)));
        then.set("propertyNames", choice(StepKeys.ofStep(command)));
        then.withArray("allOf").addObject().put("$ref", "#/definitions/" + command.name() + "-case");
        refer(then.withObject("/properties/cases/items"), command.name() + "-case");
        then.withObject("/properties/cases/items").set("propertyNames", one.remove("propertyNames"));
    }

    private void describe(Command command, String key, ObjectNode property) {
        Optional<Parameter> axis = StepKeys.axes(command).stream()
                .filter(parameter -> parameter.name().equals(key))
                .findFirst();
        if (axis.isEmpty() || LimitParameters.ALL.contains(axis.get())) {
            refer(property, key.equals(StepKeys.AGAINST) ? StepKeys.PROGRAMS : key);
            if (key.equals(StepKeys.EXPECT) && !command.fields().isEmpty()) {
                String fields = String.join("|", Expectation.fields(command));
                property.withObject("/propertyNames").put("pattern", "^(" + fields + ")($|\\.)");
            }
            return;
        }
        Parameter parameter = axis.get();
        property.put("description", parameter.description());
        if (parameter.kind() == Parameter.Kind.FILE) {
            refer(property, StepKeys.PROGRAMS);
        } else if (parameter.kind() == Parameter.Kind.FLAG) {
            refer(property, "flags");
        } else if (parameter.isClosed()) {
            ArrayNode forms = property.withArray("anyOf").add(choice(parameter.choices()));
            forms.addObject().put("type", "array").put("minItems", 1).set("items", choice(parameter.choices()));
        } else {
            refer(property, "values");
        }
    }

    private JsonNode choice(List<String> words) {
        ObjectNode choice = root.objectNode();
        words.forEach(choice.withArray("enum")::add);
        return choice;
    }

    // In this draft of JSON Schema, keywords beside a reference are passed over.
    private static ObjectNode refer(ObjectNode schema, String definition) {
        schema.withArray("allOf").addObject().put("$ref", "#/definitions/" + definition);
        return schema;
    }
}
