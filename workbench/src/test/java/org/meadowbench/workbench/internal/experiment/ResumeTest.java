package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.results.Folder;
import org.meadowbench.workbench.internal.plugins.Setup;

class ResumeTest {
    private static final String BODY = """
            meadows: {f: {provider: modular, modulus: %d}}
            steps:
              - {command: run, programs: [a.term, b.term], in: [Q, f], inputs: 1..3, expect: {value: {not: %d}}}
            """;

    private Lab lab;

    @BeforeEach
    void runOnce(@TempDir Path folder) {
        lab = new Lab(folder).write("a.term", "x + 1").write("b.term", "1/x");
        assertThat(lab.run(BODY.formatted(7, 0)).fields())
                .containsEntry("cells", 12L)
                .containsEntry("kept", 0L);
    }

    @Test
    void aJournalCutAnywhereEndsWithTheSameFiles() throws IOException {
        List<String> whole = files();
        byte[] journal = Files.readAllBytes(lab.out("results.jsonl"));
        for (int length : List.of(0, 5, 100, journal.length / 2, journal.length - 1, journal.length)) {
            byte[] cut = Arrays.copyOf(journal, length);
            long lines = new String(cut, StandardCharsets.UTF_8)
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            Files.write(lab.out("results.jsonl"), cut);
            assertThat(lab.again().fields()).containsEntry("kept", Math.max(0, lines - 1));
            assertThat(files()).isEqualTo(whole);
        }
    }

    @Test
    void aDamagedLineRunsAgain() {
        List<String> whole = files();
        lab.write("out/results.jsonl", whole.get(0).replaceFirst("\"answers\":\\[", "\0\0\0"));
        assertThat(lab.again().fields()).containsEntry("kept", 11L);
        assertThat(files()).isEqualTo(whole);
    }

    @Test
    void onlyCellsWhoseProgramChangedRunAgainAndTheOldOnesAreSetAside() {
        assertThat(lab.write("a.term", "x + 2").again().fields()).containsEntry("kept", 6L);
        assertThat(lab.values()).startsWith("3", "4", "5");
        assertThat(lab.read("superseded.jsonl").lines().filter(line -> line.startsWith("{\"cell\"")))
                .hasSize(6)
                .allMatch(line -> line.contains("a.term"));
    }

    @Test
    void onlyCellsInAChangedMeadowRunAgain() {
        assertThat(lab.run(BODY.formatted(11, 0)).fields()).containsEntry("kept", 6L);
        assertThat(lab.values()).endsWith("1", "6", "4");
    }

    @Test
    void aChangedExpectationIsJudgedWithoutRunning() {
        Answer answer = lab.run(BODY.formatted(7, 1));
        assertThat(answer.status()).isEqualTo(Status.NO);
        assertThat(answer.fields()).containsEntry("kept", 12L).containsEntry("unmet", 2L);
    }

    @Test
    void cellsRunAgainOnRequest() {
        lab.write(
                "out/results.jsonl",
                lab.read("results.jsonl").replaceFirst("\"status\":\"yes\"", "\"status\":\"fault\""));
        assertThat(rerun(Choices.Rerun.UNSETTLED).fields())
                .containsEntry("kept", 11L)
                .containsEntry("fault", 0L);
        assertThat(rerun(Choices.Rerun.ALL).fields()).containsEntry("kept", 0L);
    }

    @Test
    void aFolderInUseIsLeftAlone() {
        List<String> whole = files();
        try (Folder held = Folder.claim(lab.out(""))) {
            assertThat(lab.write("a.term", "x").again().notes().get(0)).contains("another experiment is running");
            assertThat(held.file(Folder.RESULTS)).hasContent(whole.get(0));
        }
        assertThat(lab.again().status()).isEqualTo(Status.YES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"mine\": 1}\n", "no line end", "{\"format\":\"meadowbench-results\",\"version\":2}\ntorn"})
    void resultsOfAnotherKindAreLeftAlone(String foreign) {
        assertThat(lab.write("out/results.jsonl", foreign).again().status()).isEqualTo(Status.BAD_INPUT);
        assertThat(lab.read("results.jsonl")).isEqualTo(foreign);
    }

    @Test
    void theHeaderHasTheHashOfEachInput() {
        assertThat(lab.read("results.jsonl").lines().findFirst().orElseThrow())
                .startsWith("{\"format\":\"meadowbench-results\",\"version\":1,")
                .contains(
                        "\"b.term\":\"cf2ae21ad027cb223b1127d958ef449267df336eb23d226db07fd748aa4dc69f\"",
                        "\"seed\":\"0\"",
                        "\"modulus\":\"7\"");
    }

    private Answer rerun(Choices.Rerun which) {
        Choices choices = new Choices(1, which, Optional.empty(), Map.of(), 100);
        try (Experiment experiment = Experiment.read(lab.file(), Setup.empty(), choices)) {
            return experiment.run(lab.out(""), (done, total) -> {});
        }
    }

    private List<String> files() {
        return Stream.of("results.jsonl", "results.csv", "report.html")
                .map(lab::read)
                .toList();
    }
}
