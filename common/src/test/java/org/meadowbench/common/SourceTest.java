package org.meadowbench.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final String TEXT = "// Gödel\na·b; !";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-16", "ISO-8859-1", "windows-1252"})
    void readsEachEncoding(String charset) throws IOException {
        assertThat(read(TEXT.getBytes(charset)).text()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void dropsAByteOrderMark(String charset) throws IOException {
        assertThat(read(("\uFEFF" + TEXT).getBytes(charset)).text()).isEqualTo(TEXT);
    }

    @Test
    void everyLineEndBecomesALineFeed() {
        assertThat(Source.of("f", "a\r\nb\rc\n").text()).isEqualTo("a\nb\nc\n");
    }

    @Test
    void anErrorPointsAtItsCharacter() {
        assertThat(Source.of("f.pga", "a;\n𝔸; b?").error(8, "bad").suggesting("Mend it."))
                .hasMessage("f.pga:2:5: bad\n  𝔸; b?\n      ^\nMend it.");
    }

    @Test
    void anExcerptOfALongLineIsShortAndHasNoControlCharacters() {
        String excerpt =
                Source.of("f", "\033[2J".repeat(100_000)).location(200_000).excerpt();
        assertThat(excerpt).hasSizeLessThan(200).doesNotContain("\033");
    }

    @Test
    void theFileLimitHoldsFromBothSides(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("five.pga"), "a;b;!");
        assertThat(Source.read(file, Limits.defaults().with(Limit.FILE_BYTES, 5))
                        .text())
                .isEqualTo("a;b;!");
        assertThatThrownBy(() -> Source.read(file, Limits.defaults().with(Limit.FILE_BYTES, 4)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--max-file-bytes");
    }

    @Test
    void saysWhyAFileCannotBeRead(@TempDir Path folder) {
        assertThatThrownBy(() -> Source.read(folder, Limits.defaults())).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> Source.read(folder.resolve("none"), Limits.defaults()))
                .hasMessageContaining("no such file");
    }

    private static Source read(byte[] bytes) throws IOException {
        return Source.read("f", new ByteArrayInputStream(bytes), Limits.defaults());
    }
}
