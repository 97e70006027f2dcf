package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.Workbench;
import org.meadowbench.workbench.internal.experiment.work.JsonTree;

/** A folder with an experiment file, as a user would have it. */
record Lab(Path folder) {
    Path file() {
        return folder.resolve("e.yaml");
    }

    Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    Lab write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).resolveSibling(""));
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the file, after its line {@code version: 1}, and runs it. */
    Answer run(String body) {
        return write("e.yaml", "version: 1\ndraw-threads: false\n" + body).again();
    }

    Answer again() {
        try (Workbench workbench = Workbench.create()) {
            return workbench.experiment(file(), out(""));
        }
    }

    /** The message for a file that must be refused before anything is written. Its body starts on line 3. */
    String refusal(String body) {
        Answer answer = run(body);
        assertThat(answer.status()).as(answer.text()).isEqualTo(Status.BAD_INPUT);
        assertThat(out("")).doesNotExist();
        return answer.field("error").orElseThrow().replace(folder + File.separator, "");
    }

    String read(String name) {
        try {
            return Files.readString(out(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One part of each cell's line in the results, by its JSON pointer. */
    List<String> column(String pointer) {
        return read("results.jsonl")
                .lines()
                .skip(1)
                .map(line ->
                        JsonTree.parse(line.getBytes(StandardCharsets.UTF_8)).at(pointer))
                .map(JsonNode::asText)
                .toList();
    }

    List<String> values() {
        return column("/answers/0/fields/value");
    }
}
