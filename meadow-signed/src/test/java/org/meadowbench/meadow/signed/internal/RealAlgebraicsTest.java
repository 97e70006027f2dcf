package org.meadowbench.meadow.signed.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.InputException;

class RealAlgebraicsTest {
    private final RealAlgebraics reals = new RealAlgebraics();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -7/3                                          | -7/3
            sqrt(0)                                       | 0
            sqrt(9/4)                                     | 3/2
            root(x^3*(x^2-2);2)                           | 0
            root(x^2-2;1)                                 | -sqrt(2)
            root((x^2-2)*(x-1)^2*(x^2-3);3)               | 1
            root((x^2-2)*(x-1)^2*(x^2-3);5)               | sqrt(3)
            sqrt(2)*sqrt(3)                               | sqrt(6)
            sqrt(2)*sqrt(3)-sqrt(6)                       | 0
            sqrt(8)/sqrt(2)                               | 2
            sqrt(2)+root(x^2-2;1)                         | 0
            sqrt(2)+sqrt(3)                               | root(x^4-10*x^2+1;4)
            sqrt(2)-sqrt(3)                               | root(x^4-10*x^2+1;2)
            sqrt(5+2*sqrt(6))-sqrt(2)                     | sqrt(3)
            sqrt(3-2*sqrt(2))+1                           | sqrt(2)
            (1+sqrt(5))/2                                 | root(x^2-x-1;2)
            1/root(x^3-2;1)                               | root(2*x^3-1;1)
            root(x^3-3*x+1;1)+root(x^3-3*x+1;2)+root(x^3-3*x+1;3) | 0
            root(x^3-4*x+1;1)*root(x^3-4*x+1;2)*root(x^3-4*x+1;3) | -1
            (sqrt(2)+sqrt(3)+sqrt(5)+sqrt(7))-(sqrt(7)+sqrt(5)+sqrt(3)) | sqrt(2)
            sign(sqrt(2)-665857/470832)                   | -1
            sign(sqrt(10)+sqrt(11)-sqrt(5)-sqrt(18))      | 1
            root(x^5-2*(100*x-1)^2;2)-root(x^5-2*(100*x-1)^2;2) | 0
            sign(root(x^5-2*(100*x-1)^2;2)-root(x^5-2*(100*x-1)^2;1)) | 1
            """)
    void computesExactly(String term, String value) {
        assertThat(reals.format(reals.parse(term))).isEqualTo(value);
    }

    @Property(seed = "1", tries = 40)
    void signsAgreeWithFloatingPoint(
            @ForAll @IntRange(min = 1, max = 30) int a,
            @ForAll @IntRange(min = 1, max = 200) int b,
            @ForAll @IntRange(min = -3, max = 3) int c) {
        double approximate = Math.sqrt(a) - Math.cbrt(b) + c;
        int expected = Math.abs(approximate) < 1e-12 ? 0 : (int) Math.signum(approximate);
        assertThat(reals.parse("sqrt(%d)-root(x^3-%d;1)+(%d)".formatted(a, b, c))
                        .signum())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(-1)      | no real square root
            root(x^2+1;1) | 0 real roots
            root(x^2-2;0) | count from 1
            root(y^2-2;1) | written in x
            root(x^2-2)   | root(x^3-2;1)
            """)
    void saysWhyTextIsNoElement(String text, String cause) {
        assertThatThrownBy(() -> reals.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
