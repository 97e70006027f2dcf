package org.meadowbench.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.kernel.Kernel;

/** The contract passes a sound meadow, and each kind of fault fails the test that is there for it. */
class MeadowContractTest extends MeadowContract {
    @Override
    protected Meadow<?> meadow() {
        return new Residues(7);
    }

    @Test
    void aRingWithNilpotentsFails() {
        assertThatThrownBy(contractOf(new Residues(4))::satisfiesTheAxiomsOfMeadows)
                .hasMessage("inv(inv(x)) = x fails in Z/4 at {x=2}");
    }

    @Test
    void aWrongInverseOfZeroFails() {
        Residues broken = new Residues(7) {
            @Override
            public Integer inverse(Integer value) {
                return value == 0 ? 1 : super.inverse(value);
            }
        };
        assertThatThrownBy(contractOf(broken)::satisfiesTheAxiomsOfMeadows).hasMessageContaining("{x=0}");
    }

    @Test
    void aFalseClaimToBeAFieldFails() {
        MeadowContract contract = contractOf(new Residues(6));
        contract.satisfiesTheAxiomsOfMeadows();
        assertThatThrownBy(contract::satisfiesTheInverseLawIfItClaimsToBeAField).hasMessageContaining("{x=2}");
    }

    @Test
    void aSignThatNoOrderGivesFails() {
        Residues broken = new Residues(3) {
            @Override
            public Optional<Function<List<Integer>, Integer>> interpret(Operation operation) {
                return Optional.of(operands -> operands.get(0));
            }
        };
        assertThatThrownBy(contractOf(broken)::satisfiesSignsIfItHasSign).hasMessageContaining("{x=1, y=1}");
    }

    @Test
    void faultsOfTextAndNumeralsFail() {
        MeadowContract contract = contractOf(new Residues(7) {
            @Override
            public Integer parse(String text) {
                return Integer.parseInt(text) % 5;
            }

            @Override
            public Integer numeral(BigInteger number) {
                return Math.floorMod(number.intValue(), 7);
            }
        });
        assertThatThrownBy(contract::readsWhatItWrites).hasMessage("parse(\"6\") is 1 and not 6");
        assertThatThrownBy(contract::refusesTextThatIsNoElement).hasMessageContaining("NumberFormatException");
        assertThatThrownBy(contract::numeralsAreSumsOfOnes).hasMessageContaining("-2^32");
    }

    @Test
    void aMissingElementFails() {
        Residues broken = new Residues(7) {
            @Override
            public Optional<Elements<Integer>> elements() {
                return Optional.of(Elements.of(BigInteger.valueOf(6), BigInteger::intValue));
            }
        };
        assertThatThrownBy(contractOf(broken)::listsEachElementOnceIfItIsFinite)
                .hasMessageStartingWith("6 is not listed");
    }

    @Test
    void aKernelOfAnotherArithmeticFails() {
        Residues broken = new Residues(7) {
            @Override
            public Optional<Kernel<Integer, ?>> kernel(int rows) {
                return Optional.of(new Kernel<Integer, int[]>(this, rows) {
                    @Override
                    public int[] newColumn() {
                        return new int[rows];
                    }

                    @Override
                    public Integer get(int[] column, int row) {
                        return column[row];
                    }

                    @Override
                    public void set(int[] column, int row, Integer value) {
                        column[row] = value;
                    }

                    @Override
                    public void subtract(int[] target, int[] left, int[] right) {
                        add(target, left, right);
                    }
                });
            }
        };
        assertThatThrownBy(contractOf(broken)::itsKernelAgreesWithItIfItHasOne)
                .hasMessageStartingWith("subtract in row");
    }

    private static MeadowContract contractOf(Meadow<?> meadow) {
        return new MeadowContract() {
            @Override
            protected Meadow<?> meadow() {
                return meadow;
            }
        };
    }

    /** Claims to be a field, whatever its modulus. */
    private static class Residues implements Meadow<Integer> {
        private final int modulus;

        Residues(int modulus) {
            this.modulus = modulus;
        }

        @Override
        public String name() {
            return "Z/" + modulus;
        }

        @Override
        public Integer zero() {
            return 0;
        }

        @Override
        public Integer one() {
            return 1;
        }

        @Override
        public Integer add(Integer left, Integer right) {
            return (left + right) % modulus;
        }

        @Override
        public Integer negate(Integer value) {
            return Math.floorMod(-value, modulus);
        }

        @Override
        public Integer multiply(Integer left, Integer right) {
            return left * right % modulus;
        }

        @Override
        public Integer inverse(Integer x) {
            return IntStream.range(0, modulus)
                    .filter(y -> x * x * y % modulus == x && y * y * x % modulus == y)
                    .findFirst()
                    .orElse(0);
        }

        @Override
        public Integer parse(String text) {
            if (!text.matches("[0-9]")) {
                throw new InputException("not a digit");
            }
            return Integer.parseInt(text) % modulus;
        }

        @Override
        public Integer sample(RandomGenerator random) {
            return random.nextInt(modulus);
        }

        @Override
        public boolean isField() {
            return true;
        }

        @Override
        public Optional<Elements<Integer>> elements() {
            return Optional.of(Elements.of(BigInteger.valueOf(modulus), BigInteger::intValue));
        }
    }
}
