package org.meadowbench.benchmarks.claims;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/**
 * Claims as one Gröbner basis in Singular, over the integers for {@code fields}. The inverse v of t has {@code t*v = 1}
 * where a hypothesis says that t is not zero, and otherwise {@code t*t*v = t} and {@code v*v*t = v}.
 */
final class Singular {
    private final Peer peer = new Peer(List.of("Singular", "-q", "--no-rc", "--no-warn"), "quit;\n");

    Singular() throws IOException, InterruptedException {}

    Optional<Timed> run(String script, Duration limit) throws IOException, InterruptedException {
        return peer.run(script + "quit;\n", limit);
    }

    Outcome decide(Example example) throws IOException, InterruptedException {
        if (example.isOrdered()) {
            return Outcome.OUT_OF_SCOPE;
        }
        Optional<Timed> timed = run(script(example), Outcome.LIMIT);
        if (timed.isPresent() && !timed.get().output().matches("[01]")) {
            throw new IOException("Singular said " + timed.get().output());
        }
        return timed.map(
                        run -> Outcome.decided("Singular", example, run.output().equals("1"), run.milliseconds()))
                .orElse(Outcome.UNDECIDED);
    }

    private static String script(Example example) {
        List<Relation> conditions = example.claim().refutation();
        List<Term> nonZero = conditions.stream()
                .filter(condition -> condition.comparison() == Comparison.NOT_EQUAL)
                .map(Relation::difference)
                .toList();
        List<String> variables = new ArrayList<>();
        List<String> generators = new ArrayList<>();
        StringBuilder definitions = new StringBuilder();
        Supplier<String> fresh = () -> {
            variables.add("v" + variables.size());
            return variables.get(variables.size() - 1);
        };
        List<String> roots = TermDag.of(
                        conditions.stream().map(Relation::difference).toList())
                .fold((Term term, List<String> operands) -> {
                    String value =
                            switch (term.kind()) {
                                case NUMERAL -> term.number().toString();
                                case VARIABLE, INVERSE -> fresh.get();
                                case ADD -> String.join("+", operands);
                                case MULTIPLY -> String.join("*", operands);
                                case NEGATE -> "-" + operands.get(0);
                                case POWER -> operands.get(0) + "^" + term.number();
                                case SELECT, SIGN, APPLY ->
                                    throw new IllegalArgumentException("no ring has " + term.kind());
                            };
                    if (term.kind() == Term.Kind.INVERSE) {
                        String gap = "(" + operands.get(0) + "*" + value + "-1)";
                        generators.add(
                                nonZero.contains(term.operand(0))
                                        ? gap
                                        : gap + "*" + value + "," + gap + "*" + operands.get(0));
                    }
                    String name = "t" + definitions.length();
                    definitions
                            .append("poly ")
                            .append(name)
                            .append("=")
                            .append(value)
                            .append(";\n");
                    return name;
                });
        for (int i = 0; i < roots.size(); i++) {
            generators.add(roots.get(i)
                    + (conditions.get(i).comparison() == Comparison.EQUAL ? "" : "*" + fresh.get() + "-1"));
        }
        // A ring needs a variable, even where the claim has none.
        variables.add("spare");
        return "ring r=%s,(%s),dp;\n%sideal i=%s;\nreduce(1,std(i))==0;\n"
                .formatted(
                        example.theory().equals("fields") ? "integer" : "0",
                        String.join(",", variables),
                        definitions,
                        String.join(",", generators));
    }
}
