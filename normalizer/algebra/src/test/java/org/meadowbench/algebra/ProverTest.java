package org.meadowbench.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Witness;

class ProverTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fields     | x/x = 1                                      | Q at {x=0}
            fields     | x*y = x + y => x = 0                         | Q at {x=2, y=2}
            fields     | x^2 + 1 != 0                                 | Z/2 at {x=1}
            fields     | 2 = 0 => x^2 = x                             | GF(4) at {x=g}
            fields     | 1000003*x/1000003 = x                        | Z/1000003 at {x=1}
            char0      | 1009*x = 17 => x = 0                         | Q at {x=17/1009}
            char0      | x^3 = 2 => x = 0                             | Q[g]/(g^3-2) at {x=g}
            char1000003| x^2 + 1 != 0                                 | Z/1000003[g]/(g^2+1) at {x=g}
            ordered    | x^2 = 2 => x < 0                             | real-algebraic at {x=sqrt(2)}
            ordered    | (x^2 - 2)*(17*x - 19) != 0                   | signed-Q at {x=19/17}
            meadows    | 2 = 0, x != 0, x^2 = x => x = 1              | Z/2*Z/2 at {x=0:1}
            meadows    | x != 0 => x/x = 1                            | Z/6 at {x=2}
            """)
    void witnessesAreSimple(String theory, String claim, String witness) {
        assertThat(Questions.prove(theory, claim).witness())
                .map(Witness::toString)
                .contains(witness);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 = 0, x^3 - x = 1 => 0 = 1               | GF(27)
            2 = 0, x^2 + x = 1, y^3 + y = 1 => x = y  | GF(64)
            """)
    void witnessesLieInTheSmallestFieldThatHasOne(String claim, String field) {
        assertThat(Questions.prove("fields", claim)
                        .witness()
                        .orElseThrow()
                        .meadow()
                        .name())
                .isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/3 + 1/6 = 1/2                                | [2, 3]
            6*x = 0, 2 != 0 => x = 0                       | [3]
            x^2 + 1 = 0, x^3 - 10*x + 4 = 0 => 0 = 1       | [137]
            1000003*998244353*x = 0 => x = 0               | [1000003, 998244353]
            1000003*998244353*x = 0 => 1000003*x = 0       | [998244353]
            (2^61 - 1)^2*x = 0 => x = 0                    | [2305843009213693951]
            """)
    void theFailingCharacteristicsAreListed(String claim, String primes) {
        Proof proof = Questions.prove("fields", claim);
        assertThat(proof.characteristics()).map(List::toString).contains(primes);
        assertThat(proof.reason().orElseThrow())
                .startsWith("it holds in characteristic 0")
                .endsWith("only");
    }

    @Test
    void nothingIsListedForAClaimThatAlsoFailsInCharacteristicZero() {
        Proof proof = Questions.prove("fields", "x^2 + 1 != 0");
        assertThat(proof.characteristics()).isEmpty();
        assertThat(proof.reason()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fields                | (2^89 - 1)*(2^107 - 1)*x = 0, (2^89 - 1)*(2^107 - 1)*x = x => x = 0 | HOLDS
            fields                | x^1000000000000*x = x^1000000000001                  | HOLDS
            fields                | (x + y + z + w)^200 + 1 = 1 + (w + z + y + x)^200    | HOLDS
            char1000003           | (x + y)^1000003 = x^1000003 + y^1000003              | HOLDS
            char3                 | x^3 = x                                              | FAILS
            meadows               | x*y = 1 => 1/x = y                                   | HOLDS
            meadows               | x*y = 0, x != 0 => y = 0                             | FAILS
            Z/1000003             | x^1000003 = x                                        | HOLDS
            Z/1000003             | x^2 + y^2 = 12345 => x*y = 0                         | FAILS
            Z/2305843009213693951 | x^2 + y^2 = 0 => x = 0                               | HOLDS
            GF(256)               | x^256 + y^256 + z^256 = x + y + z                    | HOLDS
            Z/30030               | x^2*y = 0, z*w = 1 => x*y*z = 0                      | HOLDS
            Z/30030               | 30*x = 0, 77*x = 0, y*z = 1 => x*y = 0               | HOLDS
            Z/30030               | 26*x = 0, 143*x = 0, y*z = 1 => x*y = 0              | FAILS
            ordered               | x > 0, y > 0 => x^2 - x*y - y^2 != 0                 | FAILS
            ordered               | x > 0, y > 0 => (x^2 - 2*y^2)^2 > 0                  | FAILS
            ordered               | x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2                   | HOLDS
            fields                | x = y => f(x) = f(y)                                 | HOLDS
            fields                | x != 0 => f(x/x) + h(x, 1/(1/y)) = f(1) + h(x, y)    | HOLDS
            fields                | f(f(f(x))) = x, f(f(f(f(f(x))))) = x => f(x) = x     | HOLDS
            ordered               | x <= y, y <= x => f(f(x)) = f(f(y))                  | HOLDS
            fields                | f(x) = f(y)                                          | UNKNOWN
            meadows               | (f(x) - f(y))*(1 - (x - y)/(x - y)) = 0              | UNKNOWN
            fields                | x^2 >= 0                                             | UNKNOWN
            """)
    void verdicts(String theory, String claim, Proof.Verdict verdict) {
        Proof proof = Questions.prove(theory, claim);
        assertThat(proof.verdict()).isEqualTo(verdict);
        assertThat(proof.reason().isPresent()).isEqualTo(verdict == Proof.Verdict.UNKNOWN);
    }

    @Test
    void aCharacteristicMustBeZeroOrPrime() {
        assertThatThrownBy(() -> Questions.theory("char6"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("characteristic 6");
    }

    @Test
    void aDeepTermOverflowsNoStack() {
        Term x = Term.variable("x");
        Term deep = x;
        for (int i = 0; i < 30_000; i++) {
            deep = i % 2 == 0 ? deep.inverse() : Term.select(x, Term.ZERO, deep.negate());
        }
        Claim claim = new Claim(List.of(), new Relation(deep, Comparison.EQUAL, x));
        assertThat(Prover.prove(claim, Questions.theory("fields"), Questions.context())
                        .verdict())
                .isEqualTo(Proof.Verdict.HOLDS);
    }
}
