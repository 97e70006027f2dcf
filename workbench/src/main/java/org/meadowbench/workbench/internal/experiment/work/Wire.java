package org.meadowbench.workbench.internal.experiment.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Location;
import org.meadowbench.common.Options;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.plan.Fields;
import org.meadowbench.workbench.internal.io.Json;
import org.meadowbench.workbench.internal.plugins.Alias;
import org.meadowbench.workbench.internal.plugins.Point;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Subject;

/** Requests, responses and configurations as JSON, for other processes and for the results file. */
public final class Wire {
    private Wire() {}

    public static String write(Request request) {
        return Json.line(Map.of(
                "command", request.command(),
                "subjects", request.subjects().stream().map(Wire::subject).toList(),
                "options", request.options(),
                "files", Maps.transformValues(request.files(), Wire::subject)));
    }

    public static Request readRequest(String json) {
        JsonNode tree = JsonTree.parse(json);
        return new Request(
                tree.path("command").asText(),
                JsonTree.list(tree.path("subjects"), Wire::readSubject),
                JsonTree.map(tree.path("options"), Wire::readTexts),
                JsonTree.map(tree.path("files"), Wire::readSubject));
    }

    public static String write(Response response) {
        return Json.line(Map.of("answers", answers(response), "millis", response.millis()));
    }

    public static Response readResponse(String json) {
        return readResponse(JsonTree.parse(json));
    }

    public static Response readResponse(JsonNode tree) {
        return new Response(
                JsonTree.list(tree.path("answers"), Wire::readAnswer),
                tree.path("millis").asLong());
    }

    /** Whether {@link #readResponse} can make answers of this. */
    public static boolean isResponse(JsonNode tree) {
        List<String> words = Arrays.stream(Status.values()).map(Fields::word).toList();
        JsonNode answers = tree.path("answers");
        return answers.isArray()
                && !answers.isEmpty()
                && answers.valueStream()
                        .allMatch(answer -> words.contains(answer.path("status").asText()));
    }

    public static List<Map<String, Object>> answers(Response response) {
        return response.answers().stream().map(Wire::answer).toList();
    }

    /** With other places for its plugins, and without the runners, which a worker has no use for. */
    static String write(Setup setup, List<String> plugins) {
        List<Map<String, Object>> aliases = setup.aliases().stream()
                .filter(alias -> alias.point() != Point.RUNNER)
                .map(alias -> Map.<String, Object>of(
                        "point", alias.point().name(),
                        "name", alias.name(),
                        "provider", alias.provider(),
                        "options", alias.options().values()))
                .toList();
        return Json.line(
                Map.of("plugins", plugins, "aliases", aliases, "flags", setup.flags(), "launcher", setup.launcher()));
    }

    static Setup readSetup(String json, Path folder) {
        JsonNode tree = JsonTree.parse(json);
        return new Setup(
                JsonTree.list(tree.path("plugins"), plugin -> folder.resolve(plugin.asText())),
                JsonTree.list(tree.path("aliases"), Wire::readAlias),
                readTexts(tree.path("flags")),
                tree.path("launcher").asText());
    }

    private static Alias readAlias(JsonNode tree) {
        return new Alias(
                Point.valueOf(tree.path("point").asText()),
                tree.path("name").asText(),
                tree.path("provider").asText(),
                new Options(JsonTree.map(tree.path("options"), JsonNode::asText)),
                new Location("the experiment's configuration", 1, 1, ""),
                Map.of());
    }

    private static Map<String, Object> subject(Subject subject) {
        Source source = subject.read(Limits.defaults());
        return Map.of("name", source.name(), "line", source.location(0).line(), "text", source.text());
    }

    private static Subject readSubject(JsonNode tree) {
        return Subject.named(Source.ofLines(
                tree.path("name").asText(),
                tree.path("text").asText(),
                tree.path("line").asInt()));
    }

    private static Map<String, Object> answer(Answer answer) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", Fields.word(answer.status()));
        json.put("fields", answer.fields());
        json.put("text", answer.text());
        json.put("notes", answer.notes());
        return json;
    }

    private static Answer readAnswer(JsonNode tree) {
        return new Answer(
                Fields.status(tree.path("status").asText()),
                JsonTree.map(tree.path("fields"), JsonTree::plain),
                tree.path("text").asText(),
                readTexts(tree.path("notes")));
    }

    private static List<String> readTexts(JsonNode array) {
        return JsonTree.list(array, JsonNode::asText);
    }
}
