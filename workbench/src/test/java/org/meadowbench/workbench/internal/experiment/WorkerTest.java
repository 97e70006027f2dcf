package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.common.Context;
import org.meadowbench.common.Option;
import org.meadowbench.workbench.runner.Job;
import org.meadowbench.workbench.runner.Runner;
import org.meadowbench.workbench.runner.Work;
import org.meadowbench.workbench.runner.Worker;

/** The way of a runner for other machines, taken within one process. */
class WorkerTest {
    private static final String STEPS = """
            meadows: {f: {provider: modular, modulus: 11}}
            steps:
              - {command: run, programs: p.term, in: f, inputs: 0..2}
              - {command: sweep, programs: p.term, against: [{text: x + y}, {text: y*x/x + x}], in: f}
              - {command: prove, claims: {file: c.txt}}
            """;

    /** Has a worker answer each job, last first, and gives up on those that hold a word. */
    public static final class Courier implements Runner {
        @Override
        public String name() {
            return "courier";
        }

        @Override
        public String description() {
            return "Sends jobs as text.";
        }

        @Override
        public List<Option> options() {
            return List.of(new Option("folder", "for the kit"), new Option("drop", "the word"));
        }

        @Override
        public void run(Work work, Context context) throws InterruptedException {
            Deque<Job> jobs = new ArrayDeque<>();
            work.jobs(7).forEachRemaining(jobs::push);
            assertThat(jobs).hasSize(9 + 2 * 7 + 2);
            try (Worker worker =
                    Worker.open(unpack(work, Path.of(context.options().text("folder"))))) {
                for (Job job : jobs) {
                    if (job.request().contains(context.options().text("drop"))) {
                        job.fail("dropped");
                    } else {
                        job.complete(worker.answer(job.request()));
                    }
                }
            }
        }

        private static Path unpack(Work work, Path folder) {
            try {
                work.pack(folder.resolve("kit.zip"));
                try (var zip = FileSystems.newFileSystem(folder.resolve("kit.zip"))) {
                    Files.copy(zip.getPath("setup.json"), folder.resolve("setup.json"));
                }
                return folder;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Lab lab;

    @BeforeEach
    void open(@TempDir Path folder) {
        lab = new Lab(folder).write("p.term", "x*x/x + y").write("c.txt", "\nx/x = 1\nx = (");
    }

    @Test
    void aWorkerGivesTheResultsOfThisProcess() throws IOException {
        lab.run(STEPS);
        List<String> local = lab.read("results.jsonl").lines().skip(1).toList();
        Files.delete(lab.out("results.jsonl"));
        lab.run(STEPS + runner("nothing"));
        assertThat(lab.read("results.jsonl").lines().skip(1)).containsExactlyElementsOf(local);
    }

    @Test
    void aLostPieceIsAFaultOfItsCellAlone() {
        assertThat(lab.run(STEPS + runner("3/7")).fields())
                .containsEntry("fault", 2L)
                .containsEntry("yes", 9L);
    }

    private String runner(String word) {
        return "runner: {provider: courier, folder: '" + lab.folder() + "', drop: " + word + "}";
    }
}
