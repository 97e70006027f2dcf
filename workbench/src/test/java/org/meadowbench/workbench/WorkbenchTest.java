package org.meadowbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkbenchTest {
    @Test
    void manyThreadsGetTheAnswersThatOneGets() throws InterruptedException, ExecutionException {
        List<Question> questions = IntStream.range(2, 10)
                .boxed()
                .flatMap(n -> Stream.of(
                        Question.of("straighten").text("max(x, " + n + ")/y"),
                        Question.of("prove").text(n + "*x/" + n + " = x"),
                        Question.of("run").text("g^" + n).with("in", "GF(8)").with("input", "g")))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try (Workbench shared = Workbench.create();
                Workbench alone = Workbench.create()) {
            List<Future<Answer>> answers = questions.stream()
                    .map(question -> threads.submit(() -> shared.ask(question)))
                    .toList();
            for (int i = 0; i < questions.size(); i++) {
                assertThat(answers.get(i).get().status()).isIn(Status.YES, Status.NO);
                assertThat(answers.get(i).get()).isEqualTo(alone.ask(questions.get(i)));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void badInputIsAnAnswer() {
        try (Workbench workbench = Workbench.create()) {
            assertThat(workbench.straighten(Path.of("missing.pga")).status()).isEqualTo(Status.BAD_INPUT);
            assertThat(workbench
                            .ask(Question.of("total").text("!").with("ovre", "fields"))
                            .notes()
                            .get(0))
                    .contains("Did you mean 'over'?");
        }
    }

    @Test
    void anInterruptCancelsTheQuestion() {
        try (Workbench workbench = Workbench.create()) {
            Thread.currentThread().interrupt();
            Answer answer = workbench.ask(Question.of("run").text("a1.set:1; (a0.set:a(a1))^w"));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(answer.field("reason").orElseThrow()).contains("cancelled");
        }
    }
}
