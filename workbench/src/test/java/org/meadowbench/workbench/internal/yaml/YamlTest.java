package org.meadowbench.workbench.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;

class YamlTest {
    private static Object read(String text) {
        return plain(Yaml.read(Source.of("f.yaml", text)));
    }

    private static Object plain(Node node) {
        if (node instanceof Mapping mapping) {
            return mapping.entries().stream()
                    .collect(Collectors.toMap(Mapping.Entry::name, entry -> plain(entry.value())));
        }
        return node instanceof Scalar scalar
                ? scalar.text()
                : node.items().stream().map(YamlTest::plain).toList();
    }

    @Test
    void valuesStayAsTyped() {
        assertThat(read("[010, 0.10, 1e3, 0x1F, no, null, 1:2, 2024-01-02, 1_000]"))
                .isEqualTo(List.of("010", "0.10", "1e3", "0x1F", "no", "null", "1:2", "2024-01-02", "1_000"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p: +a; #2; b; !",
                "p: a; #2",
                "p: #2; a",
                "p: a; # 2; b",
                "p:\n  - #2; a",
                "p: a;\n  #2; b",
                "p: a;\n  #0",
                "p:\n  #2; a;\n  b; !",
                "p: {text: a; #2; !}\nq: 1",
                "p: (a; #2)^w",
                "p: [a; #2, b]"
            })
    void aJumpIsNeverLostToAComment(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("cut a program short", "single quotes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p: !",
                "p: !; a",
                "p: ! ; a",
                "p: [!]",
                "- !",
                "p: !!java.io.File [x]",
                "p: !!binary AAAA",
                "!t {a: 1}"
            })
    void aTagIsNeverRead(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("leading '!' as a tag", "single quotes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p: 'a; #2; !'", "p: |-\n  a; #2; !", "p: >-\n  a;\n  #2; !", "#1 first\np: 'a; #2; !' #2"})
    void aQuotedProgramIsWhole(String text) {
        assertThat(read(text)).isEqualTo(Map.of("p", "a; #2; !"));
    }

    @Test
    void ordinaryCommentsAreLeftAlone() {
        assertThat(read("a: 1 # 2 more\n# 1) note\n#2\nb: x; ! #3 is next")).isEqualTo(Map.of("a", "1", "b", "x; !"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s:\n\t- a: 1\n\t\tb: 2",
                "s:\n  - a: 1\n\tb:\t2",
                "s:\n\t- a: 1\n\t  b: 2",
                "s:\n\u00A0 - a:\u00A01\n\u00A0\u00A0  b: 2",
                "\uFEFFs:\r\n- a: 1\r\n  b: 2\r\n\u001A",
                "---\ns: [{a: 1, b: 2}]\n---\n"
            })
    void spacingDoesNotMatter(String text) {
        assertThat(read(text)).isEqualTo(Map.of("s", List.of(Map.of("a", "1", "b", "2"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 1~b: 2~a: 3           | 3:1 | repeated; it is first on line 1
            a: *.pga                 | 1:4 | '*.pga'
            a: “x”                   | 1:4 | typographic quotes
            a: 1~---~b: 2            | 3:1 | second document
            😀😀: [1~b: 2             | 2:2 | opens at f.yaml:1:5
            a:~  b:~    c: 1~→d: 2   | 4:1 | width of a tab
            [a]: 1                   | 1:2 | key
            """)
    void errorsHaveTheirPlace(String text, String place, String words) {
        assertThatThrownBy(() -> read(text.replace('~', '\n').replace('→', '\t')))
                .hasMessageStartingWith("f.yaml:" + place + ": ")
                .hasMessageContaining(words);
    }

    @Test
    void aTabUnderAKeyHoldsItsValue() {
        assertThat(read("a:\n  b:\n\tc: 1")).isEqualTo(Map.of("a", Map.of("b", Map.of("c", "1"))));
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested more than");
    }

    @Test
    void anAliasIsItsAnchorsValue() {
        assertThat(read("a: &both [Q, Z/2]\nb: *both"))
                .isEqualTo(Map.of("a", List.of("Q", "Z/2"), "b", List.of("Q", "Z/2")));
    }

    @Property(seed = "11", tries = 3_000)
    void anyTextGivesATreeOrALocatedError(@ForAll("pieces") List<String> pieces) {
        try {
            assertThat(Yaml.read(Source.of("f.yaml", String.join("", pieces)))).isNotNull();
        } catch (InputException e) {
            assertThat(e.location()).isPresent();
        }
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        String all = "a~b: ~- ~\n~  ~\t~[~]~{~}~, ~'~\"~\\~#2~!~&x ~*x~? ~|~>~---~%~\0~😀~\\U~FFFFFFFF~\u0085";
        return Arbitraries.of(all.split("~")).list().ofMaxSize(12);
    }
}
