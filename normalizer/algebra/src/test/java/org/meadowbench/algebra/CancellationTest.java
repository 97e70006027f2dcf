package org.meadowbench.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.theory.Theory;

/** A question that would take hours ends when it is told to, whatever it is doing, and leaves no thread behind. */
class CancellationTest {
    private static final String UNFACTORED = "(2^521 - 1)*(2^607 - 1)*x = 0 => x = 0";
    private static final String LARGE_BASIS = """
            a^5 + b^4*c + 3*d^3*e + 7*a*b + 1 = 0, b^5 + c^4*d + 5*e^3*a + 11*b*c + 2 = 0,
            c^5 + d^4*e + 7*a^3*b + 13*c*d + 3 = 0, d^5 + e^4*a + 9*b^3*c + 17*d*e + 4 = 0,
            e^5 + a^4*b + 2*c^3*d + 19*e*a + 5 = 0, a^3*e^2 + b^2*d^3 + c = 23 => a = b""";

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 30, 300})
    @Timeout(120)
    void cancellingEndsEachTheory(int delay) throws InterruptedException {
        cancel("fields", UNFACTORED, delay);
        cancel("char0", LARGE_BASIS, delay);
        cancel("ordered", LARGE_BASIS, delay);
    }

    @Test
    @Timeout(120)
    void theTimeLimitIsNamed() {
        Context context =
                Context.of(Questions.EXTENSIONS, Budget.start(Limits.defaults().withTimeout(Duration.ofMillis(200))));
        Proof proof = Prover.prove(Questions.claim(LARGE_BASIS), Questions.theory("fields"), context);
        assertThat(proof.reason().orElseThrow()).contains("--timeout");
    }

    private static void cancel(String name, String text, int delay) throws InterruptedException {
        Context context = Questions.context();
        Theory theory = Questions.theory(name);
        Claim claim = Questions.claim(text);
        AtomicReference<Proof> proof = new AtomicReference<>();
        ThreadGroup group = new ThreadGroup("question");
        Thread thread = new Thread(group, () -> proof.set(Prover.prove(claim, theory, context)));
        thread.start();
        Thread.sleep(delay);
        context.budget().cancel();
        thread.join();
        assertThat(proof.get().reason()).contains("the question was cancelled");
        while (group.activeCount() > 0) {
            Thread.sleep(10);
        }
    }
}
