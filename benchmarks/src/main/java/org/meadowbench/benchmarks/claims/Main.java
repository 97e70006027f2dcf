package org.meadowbench.benchmarks.claims;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.algebra.Proof;
import org.meadowbench.algebra.Prover;
import org.meadowbench.benchmarks.Table;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.theory.Theories;

/** {@code benchmarks/run claims}. It needs the programs {@code Singular} and {@code z3}. */
public final class Main {
    private record Row(Example example, List<Outcome> outcomes) {}

    private static final List<String> TOOLS = List.of("Meadowbench", "Singular", "Z3");
    private static final List<String> SETS = List.of("library", "hard", "further");

    private final Extensions extensions = Extensions.onClassPath();
    private final Singular singular = new Singular();
    private final Z3 z3 = new Z3();

    private Main() throws IOException, InterruptedException {}

    public static void main(String[] unused) throws IOException, InterruptedException {
        Table.printHardware();
        System.out.println(Timed.run(List.of("z3", "--version")).output());
        Main benchmark = new Main();
        Map<String, List<Row>> results = new LinkedHashMap<>();
        for (String set : SETS) {
            results.put(set, benchmark.measure(set));
        }
        Table.start(
                "Decided within " + Outcome.LIMIT.toSeconds() + " s", "claims", "tool", "decided", "of", "median ms");
        results.forEach((set, rows) -> {
            summarise(
                    set + ", no order",
                    rows.stream().filter(row -> !row.example().isOrdered()).toList());
            summarise(
                    set + ", ordered",
                    rows.stream().filter(row -> row.example().isOrdered()).toList());
        });
        new Bases(benchmark.singular).compare();
    }

    // Each claim is proved once beforehand, so that the process is warm. Nothing is remembered from one proof to the
    // next.
    private List<Row> measure(String set) throws IOException, InterruptedException {
        List<Example> examples = Example.read(set);
        examples.forEach(this::prove);
        boolean listed = !set.equals(SETS.get(0));
        if (listed) {
            Table.start(
                    "The " + set + " claims, in milliseconds",
                    "claim",
                    "theory",
                    TOOLS.get(0),
                    TOOLS.get(1),
                    TOOLS.get(2));
        }
        List<Row> rows = new ArrayList<>();
        for (Example example : examples) {
            List<Outcome> outcomes = List.of(prove(example), singular.decide(example), z3.decide(example));
            rows.add(new Row(example, outcomes));
            if (listed) {
                Table.row(
                        example.name(),
                        example.theory(),
                        outcomes.get(0).cell(),
                        outcomes.get(1).cell(),
                        outcomes.get(2).cell());
            }
        }
        return rows;
    }

    private Outcome prove(Example example) {
        long start = System.nanoTime();
        Context context = Context.of(extensions, Budget.start(Limits.defaults().withTimeout(Outcome.LIMIT)));
        Proof.Verdict verdict = Prover.prove(example.claim(), Theories.named(example.theory(), context), context)
                .verdict();
        double milliseconds = (System.nanoTime() - start) / 1e6;
        return verdict == Proof.Verdict.UNKNOWN
                ? Outcome.UNDECIDED
                : Outcome.decided(TOOLS.get(0), example, verdict == Proof.Verdict.HOLDS, milliseconds);
    }

    private static void summarise(String claims, List<Row> rows) {
        for (int i = 0; i < TOOLS.size(); i++) {
            int tool = i;
            List<Outcome> outcomes = rows.stream()
                    .map(row -> row.outcomes().get(tool))
                    .filter(outcome -> outcome.kind() != Outcome.Kind.OUT_OF_SCOPE)
                    .sorted(Comparator.comparingDouble(Outcome::milliseconds))
                    .toList();
            if (!outcomes.isEmpty()) {
                long decided = outcomes.stream()
                        .filter(outcome -> outcome.kind() == Outcome.Kind.DECIDED)
                        .count();
                Table.row(
                        claims,
                        TOOLS.get(tool),
                        decided,
                        outcomes.size(),
                        outcomes.get(outcomes.size() / 2).cell());
            }
        }
    }
}
