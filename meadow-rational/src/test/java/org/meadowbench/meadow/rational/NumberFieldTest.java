package org.meadowbench.meadow.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;

class NumberFieldTest {
    @ParameterizedTest
    @CsvSource({
        "Q[g]/(g^2+1), 1/(1+g), -1/2*g+1/2",
        "Q[g]/(g^3-2), (g+1)^3, 3*g^2+3*g+3",
        "Q[g]/(2*g^2-1), 1/g, 2*g",
        "Q[g]/(3*g-1), g, 1/3",
        "Q[g]/(g^4+1), 1/(g^8-1), 0"
    })
    void computesModuloThePolynomial(String name, String term, String value) {
        assertThat(simplified(Meadows.named(name, Context.standard()), term)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "Q[g]/(g^2-1), has the factor g",
        "Q[g]/(g^4+4), has the factor g^2",
        "Q[g]/(g^2), has the factor g",
        "Q[g]/((g^2+1)^2), has the factor g^2+1",
        "Q[g]/(5), is constant",
        "Q[g]/(x^2+1), written in g",
        "Q[g]/(1/g+1), divide only by constants",
        "Q[g]/(g^99999999999+1), degree"
    })
    void saysWhyANameIsNoField(String name, String cause) {
        assertThatThrownBy(() -> Meadows.named(name, Context.standard()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static <E> String simplified(Meadow<E> meadow, String term) {
        return meadow.format(meadow.parse(term));
    }
}
