package org.meadowbench.common.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private static final List<String> COMMANDS = List.of("run", "total", "thread", "straighten");

    @ParameterizedTest
    @CsvSource({"rnu,run", "Total,total", "straiten,straighten", "tread,thread"})
    void findsWhatWasMeant(String typed, String meant) {
        assertThat(Text.closest(typed, COMMANDS)).contains(meant);
    }

    @Test
    void listsTheChoicesWhereNothingIsClose() {
        assertThat(Text.choose("xyzzy", COMMANDS)).isEqualTo("Choose from: run, total, thread, straighten.");
    }

    @Test
    void aQuoteIsShortAndHarmless() {
        assertThat(Text.quote("\033" + "x".repeat(10_000))).hasSizeLessThan(70).doesNotContain("\033");
    }
}
