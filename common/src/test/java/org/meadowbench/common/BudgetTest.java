package org.meadowbench.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BudgetTest {
    private final Budget budget = Budget.start(Limits.defaults());

    @Test
    void anAttemptMayUseExactlyItsWork() {
        assertThat(budget.attempt(100, part -> spend(part, 100))).isPresent();
        assertThat(budget.attempt(100, part -> spend(part, 101))).isEmpty();
    }

    @Test
    void anInnerAttemptCannotOutspendTheOuterOne() {
        assertThat(budget.attempt(10, outer -> outer.attempt(1_000, inner -> spend(inner, 50))))
                .isEmpty();
    }

    @Test
    void theOuterAttemptGoesOnWhenAnInnerOneRunsOut() {
        Optional<Long> left = budget.attempt(100, outer -> {
            assertThat(outer.attempt(9, inner -> spend(inner, 50))).isEmpty();
            return outer.remainingWork();
        });
        assertThat(left).contains(90L);
    }

    @Test
    void runningOutOfTimeNamesTheFlag() {
        Budget brief = Budget.start(Limits.defaults().withTimeout(Duration.ofMillis(1)));
        assertThatThrownBy(() -> spend(brief, Long.MAX_VALUE))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("--timeout");
    }

    @Test
    void aPartThatEndsSoonerLeavesTheWholeRunning() {
        assertThatThrownBy(() -> budget.endingAfter(Duration.ZERO).check()).isInstanceOf(LimitException.class);
        assertThatCode(budget::check).doesNotThrowAnyException();
    }

    @Test
    void cancellingRunsOnlyTheActionsThatAreStillRegistered() {
        List<String> run = new ArrayList<>();
        budget.onCancel(() -> run.add("closed")).close();
        Budget.Registration open = budget.onCancel(() -> run.add("open"));
        budget.cancel();
        open.close();
        assertThat(run).containsExactly("open");
        assertThatThrownBy(budget::check).isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @EnumSource(Limit.class)
    void eachLimitHoldsFromBothSidesAndNamesItsFlag(Limit limit) {
        budget.require(limit, limit.defaultValue());
        assertThatThrownBy(() -> budget.require(limit, limit.defaultValue() + 1))
                .hasMessageContaining("--" + limit.key());
    }

    private static long spend(Budget budget, long work) {
        for (long done = 0; done < work; done++) {
            budget.spend(1);
        }
        return work;
    }
}
