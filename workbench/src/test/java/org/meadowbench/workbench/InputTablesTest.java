package org.meadowbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code run --inputs} on tables as people save them. */
class InputTablesTest {
    private static final Workbench WORKBENCH = Workbench.create();

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        WORKBENCH.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p,q\n1.5,2\n-3,1/2\n",
                "1.5,2\n-3,1/2",
                "p,q\n１.５,２\n－３,1/2",
                "\uFEFFp,q\r\n1.5,2\r\n\r\n,\r\n-3,1/2\r\n",
                "Q;P\n2;1,5\n0,5;−3\n",
                "Runs of Monday\n\nnote\tq\tp\nfirst\t2\t1.5\nsecond\t1/2\t-3\n",
                "sep=;\nx0;x1\n1,50;2\n-3;1/2\n",
                "\"p\", \"q\"\n\"1,5\",\u00A02\n-3.0E0,.5\n"
            })
    void everySpellingGivesTheSameValues(String table) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            assertThat(run(table.getBytes(charset))).extracting(Answer::text).containsExactly("-1/2", "-7/2");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p,q~1,2-Jan | looks like a date",
                "p,q~(3),2 | negative number in brackets",
                "p,q~1,5,2 | decimal comma",
                "p;q~1,234;2 | ambiguous",
                "p,r~1,2 | no column is named 'q'",
                "p,q,p~1,2,3 | two columns",
                "p,q~1 | no value for 'q'",
                "p,q | empty"
            })
    void whatIsAmbiguousGetsItsCause(String table, String message) throws IOException {
        assertThat(run(table.replace('~', '\n').getBytes(StandardCharsets.UTF_8)))
                .singleElement()
                .satisfies(answer -> {
                    assertThat(answer.status()).isEqualTo(Status.BAD_INPUT);
                    assertThat(answer.notes().get(0)).contains("in.csv", message);
                });
    }

    @Test
    void aBadRowCostsItsNeighboursNothing() throws IOException {
        String table = IntStream.range(0, 1_500)
                .mapToObj(i -> (i == 700 ? "?" : i) + ",1\n")
                .collect(Collectors.joining());
        List<Answer> answers = run(table.getBytes(StandardCharsets.UTF_8));
        assertThat(answers)
                .extracting(Answer::text)
                .isEqualTo(IntStream.range(0, 1_500)
                        .mapToObj(i -> i == 700 ? "" : String.valueOf(i - 1))
                        .toList());
        assertThat(answers.get(700).notes().get(0)).contains("in.csv:701:1");
    }

    private List<Answer> run(byte[] table) throws IOException {
        Path file = Files.write(folder.resolve("in.csv"), table);
        List<Answer> answers = new ArrayList<>();
        WORKBENCH.askEach(Question.of("run").text("p - q").with("inputs", file.toString()), answers::add);
        return answers;
    }
}
