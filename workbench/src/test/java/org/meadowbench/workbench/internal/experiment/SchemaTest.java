package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.common.InputException;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.plan.Schema;
import org.meadowbench.workbench.internal.plugins.Setup;

class SchemaTest {
    private static final Path CHECKOUT = Path.of("..");
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Schema.text());

    @TempDir
    Path folder;

    @Test
    void theShippedSchemaIsCurrent() {
        assertThat(CHECKOUT.resolve("docs/experiment.schema.json"))
                .as("renew it with: ./meadow experiment --schema > docs/experiment.schema.json")
                .hasContent(Schema.text());
    }

    @Test
    void theExamplesFit() throws IOException {
        try (Stream<Path> files = Files.list(CHECKOUT.resolve("examples/experiments"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(examples).isNotEmpty();
            for (Path example : examples) {
                assertThat(SCHEMA.validate(Files.readString(example), InputFormat.YAML))
                        .as("%s", example)
                        .isEmpty();
            }
        }
    }

    /** Each key of a file that uses them all is misspelt in turn, and then given a value of the wrong shape. */
    @Test
    void theSchemaAndTheReaderAgree() throws IOException {
        String whole = """
                version: 1
                title: All keys
                description: Of the format
                seed: 1
                timing: false
                draw-threads: false
                limits: {timeout: 5, max-steps: 100}
                runner: {provider: in-process}
                meadows: {F7: {provider: modular, Modulus: 7}}
                programs: {P: {text: x, notation: term}, Q: [{file: q.term}]}
                steps:
                  - name: first
                    description: Runs
                    command: run
                    programs: [P, Q]
                    in: [Q, F7]
                    trace: true
                    inputs: [[1], {range: 1..2}, {random: 2, seed: 3}, {csv: rows.csv}]
                    compare: value
                    expect: {value: {Not: 9}, status: yes}
                    cases: [{name: one, input: [1], timeout: 2, expect: {steps: 2}}]
                  - {command: canon, programs: P, form: [first, second]}
                  - {command: equiv, programs: P, against: Q, level: function}
                  - {command: prove, claims: [x = x, {file: c.txt}], over: char0}
                  - {command: laws, meadows: Z/2}
                """;
        new Lab(folder).write("q.term", "x").write("rows.csv", "1").write("c.txt", "1 = 1");
        assertThat(verdicts(whole)).containsExactly(true, true);
        // The keys in capitals are the user's or a provider's own, of which a schema cannot know.
        for (MatchResult key :
                Pattern.compile("\\b[a-z][a-z-]*(?=:)").matcher(whole).results().toList()) {
            String misspelt = whole.substring(0, key.end()) + "x" + whole.substring(key.end());
            if (!key.group().equals("provider") || !whole.startsWith(": modular", key.end())) {
                assertThat(verdicts(misspelt))
                        .as("%sx at %d", key.group(), key.start())
                        .containsExactly(false, false);
            }
        }
        for (MatchResult value : Pattern.compile("(?<=: )[\\w./]+(?=[,}\n])")
                .matcher(whole)
                .results()
                .toList()) {
            String misshapen = whole.substring(0, value.start()) + "[[[a]]]" + whole.substring(value.end());
            assertThat(verdicts(misshapen))
                    .as("%s at %d", value.group(), value.start())
                    .containsExactly(false, false);
        }
    }

    private List<Boolean> verdicts(String marked) {
        String text = marked.replace("Modulus", "modulus").replace("Not:", "not:");
        boolean fits = SCHEMA.validate(text, InputFormat.YAML).isEmpty();
        try (Experiment read =
                Experiment.read(new Lab(folder).write("e.yaml", text).file(), Setup.empty(), Choices.defaults())) {
            return List.of(fits, read.outline().status() == Status.YES);
        } catch (InputException refused) {
            return List.of(fits, false);
        }
    }
}
