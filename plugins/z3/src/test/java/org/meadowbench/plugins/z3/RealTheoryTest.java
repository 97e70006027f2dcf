package org.meadowbench.plugins.z3;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Native;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

class RealTheoryTest {
    // Shapiro's inequality for seven variables, which is true and far beyond Z3.
    private static final String ENDLESS = """
            a > 0, b > 0, c > 0, d > 0, e > 0, u > 0, v > 0
            => a/(b + c) + b/(c + d) + c/(d + e) + d/(e + u) + e/(u + v) + u/(v + a) + v/(a + b) >= 7/2""";

    private final Context context = Context.standard();
    private final Theory theory = Theories.named("ordered", context);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 0 => 1/x = 0",
                "x/0 = 0",
                "x*x/x = x",
                "1/sign(x) = sign(x)",
                "sign(x)*abs(x) = x",
                "x^0 = 1",
                "max(x, min(y, z)) = min(max(x, y), max(x, z))",
                "0 < a, a <= b => 1/b <= 1/a",
                "x^2 + 1 != 0"
            })
    void trueClaimsHaveNoCounterexample(String claim) {
        assertThat(refute(claim, context.budget())).isEqualTo(new Feasibility.Infeasible());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x/x = 1                               | signed-Q at {x=0}
            3*x = -7 => x > 0                     | signed-Q at {x=-7/3}
            x^2 = 2 => x > 0                      | real-algebraic at {x=-sqrt(2)}
            x^3 - x - 1 != 0                      | real-algebraic at {x=root(x^3-x-1;1)}
            """)
    void witnessesAreExact(String claim, String witness) {
        assertThat(witness(claim)).hasToString(witness);
    }

    @Test
    void aRationalWitnessIsPreferred() {
        assertThat(witness("x > 0, y > 0 => x^2 + y^2 != 1").meadow().name()).isEqualTo("signed-Q");
    }

    @Test
    void anUnknownOperationIsAnyFunction() {
        Term value = Term.apply(new Operation("f", 1), List.of(Term.variable("x")));
        assertThat(theory.feasibility(
                        List.of(new Relation(value.times(value), Comparison.LESS, Term.ZERO)), context.budget()))
                .isEqualTo(new Feasibility.Infeasible());
        assertThat(theory.feasibility(List.of(Relation.nonZero(value)), context.budget()))
                .isInstanceOf(Feasibility.Unknown.class);
    }

    @Test
    void runningOutOfWorkEndsOnlyTheInnermostAttempt() {
        Optional<Optional<Feasibility>> outer =
                context.budget().attempt(100_000_000, budget -> budget.attempt(150_000, part -> refute(ENDLESS, part)));
        assertThat(outer).contains(Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 10, 100, 400})
    @Timeout(120)
    void cancellingLeavesNoThreadAndNoNativeMemory(int delay) throws InterruptedException {
        refute("x = x", context.budget());
        awaitSolverThreads();
        long before = Native.getEstimatedAllocSize();
        for (boolean interrupting : List.of(false, true)) {
            Budget budget = Budget.start(Limits.defaults());
            AtomicReference<String> reason = new AtomicReference<>();
            Thread question = new Thread(() -> {
                try {
                    refute(ENDLESS, budget);
                } catch (LimitException e) {
                    reason.set(e.getMessage());
                }
            });
            question.start();
            Thread.sleep(delay);
            (interrupting ? (Runnable) question::interrupt : (Runnable) budget::cancel).run();
            question.join();
            assertThat(reason).hasValue("the question was cancelled");
        }
        awaitSolverThreads();
        // One context takes over 8 MB, and Z3 counts in steps of 100 kB for each thread.
        assertThat(Native.getEstimatedAllocSize() - before).isLessThan(1_000_000);
    }

    @Test
    void aLibraryThatDoesNotLoadIsExplained() {
        LinkageError error = new ExceptionInInitializerError(new UnsatisfiedLinkError("GLIBC_2.38 not found"));
        assertThat(RealTheory.unavailable(error)).contains("native library does not load", "GLIBC_2.38 not found");
    }

    private static void awaitSolverThreads() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(NativeCall.THREAD_NAME)) {
                thread.join();
            }
        }
    }

    private Witness<?> witness(String claim) {
        return ((Feasibility.Feasible) refute(claim, context.budget())).witness();
    }

    private Feasibility refute(String claim, Budget budget) {
        return theory.feasibility(Terms.parseClaim(claim).refutation(), budget);
    }
}
