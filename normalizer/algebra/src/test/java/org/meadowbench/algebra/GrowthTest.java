package org.meadowbench.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Context;

/** Families on which a careless method is exponential are decided within a fixed amount of work. */
class GrowthTest {
    private static final long WORK = 20_000_000;

    @Test
    void lagrangesBasisSumsToOne() {
        int n = 14;
        List<String> distinct = new ArrayList<>();
        IntStream.range(0, n).forEach(i -> IntStream.range(0, i).forEach(j -> distinct.add("x" + i + " != x" + j)));
        String basis =
                join(n, " + ", i -> join(n, "*", j -> i == j ? "1" : "(t - x%d)/(x%d - x%d)".formatted(j, i, j)));
        expect("fields", String.join(", ", distinct) + " => " + basis + " = 1", Proof.Verdict.HOLDS);
        distinct.remove(7);
        expect("fields", String.join(", ", distinct) + " => " + basis + " = 1", Proof.Verdict.FAILS);
    }

    @Test
    void aSumTelescopes() {
        int n = 200;
        String sum = join(n, " + ", i -> "1/((x + %d)*(x + %d))".formatted(i, i + 1)) + " = 200/(x*(x + 200))";
        expect("fields", join(n + 1, ", ", i -> "x + " + i + " != 0") + " => " + sum, Proof.Verdict.HOLDS);
        expect("ordered", "x > 0 => " + sum, Proof.Verdict.HOLDS);
        expect(
                "fields",
                join(n + 1, ", ", i -> i == 99 ? "1 = 1" : "x + " + i + " != 0") + " => " + sum,
                Proof.Verdict.FAILS);
    }

    @Test
    void independentGuardsAreSplitOneAtATime() {
        expect("fields", join(40, "*", i -> "(x%1$d + 1 - x%1$d/x%1$d)".formatted(i)) + " != 0", Proof.Verdict.HOLDS);
        expect(
                "fields",
                join(
                                40,
                                " + ",
                                i -> "x%1$d/x%1$d + (x%1$d + 1)/(x%1$d + 1) - (x%1$d^2 + x%1$d)/(x%1$d^2 + x%1$d)"
                                        .formatted(i))
                        + " = 40",
                Proof.Verdict.HOLDS);
    }

    @Test
    void theMeansAreInOrder() {
        String positive = join(7, ", ", i -> "x" + i + " > 0") + " => ";
        expect(
                "ordered",
                positive + "(" + join(7, " + ", i -> "x" + i) + ")*(" + join(7, " + ", i -> "1/x" + i) + ") >= 49",
                Proof.Verdict.HOLDS);
        expect(
                "ordered",
                positive + join(7, " + ", i -> "x" + i + "^7") + " >= 7*" + join(7, "*", i -> "x" + i),
                Proof.Verdict.HOLDS);
    }

    private static String join(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static void expect(String theory, String claim, Proof.Verdict verdict) {
        Context context = Questions.context();
        Optional<Proof> proof = context.budget()
                .attempt(
                        WORK,
                        part -> Prover.prove(Questions.claim(claim), Questions.theory(theory), context.with(part)));
        assertThat(proof).map(Proof::verdict).contains(verdict);
    }
}
