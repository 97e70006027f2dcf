package org.meadowbench.benchmarks.claims;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** Claims about ordered fields, put to the program {@code z3} as they stand, with division guarded by a test. */
final class Z3 {
    private final Peer peer = new Peer(List.of("z3", "-in"), "(check-sat)\n");

    Z3() throws IOException, InterruptedException {}

    Outcome decide(Example example) throws IOException, InterruptedException {
        if (!example.isOrdered()) {
            return Outcome.OUT_OF_SCOPE;
        }
        Optional<Timed> timed = peer.run(script(example.claim().refutation()), Outcome.LIMIT);
        if (timed.isPresent() && !timed.get().output().matches("sat|unsat|unknown")) {
            throw new IOException("Z3 said " + timed.get().output());
        }
        return timed.filter(run -> !run.output().equals("unknown"))
                .map(run -> Outcome.decided("Z3", example, run.output().equals("unsat"), run.milliseconds()))
                .orElse(Outcome.UNDECIDED);
    }

    private static String script(List<Relation> conditions) {
        StringBuilder script = new StringBuilder();
        List<String> roots = TermDag.of(
                        conditions.stream().map(Relation::difference).toList())
                .fold((Term term, List<String> operands) -> {
                    String name = "t" + script.length();
                    script.append(
                            term.kind() == Term.Kind.VARIABLE
                                    ? "(declare-const %s Real)\n".formatted(name)
                                    : "(define-fun %s () Real %s)\n".formatted(name, formula(term, operands)));
                    return name;
                });
        for (int i = 0; i < roots.size(); i++) {
            Comparison comparison = conditions.get(i).comparison();
            String symbol = comparison == Comparison.NOT_EQUAL ? "distinct" : comparison.symbol();
            script.append("(assert (%s %s 0.0))\n".formatted(symbol, roots.get(i)));
        }
        return script + "(check-sat)\n";
    }

    private static String formula(Term term, List<String> operands) {
        String joined = String.join(" ", operands);
        return switch (term.kind()) {
            case NUMERAL ->
                (term.number().signum() < 0 ? "(- %d.0)" : "%d.0")
                        .formatted(term.number().abs());
            case ADD -> "(+ " + joined + ")";
            case MULTIPLY -> "(* " + joined + ")";
            case NEGATE -> "(- " + joined + ")";
            case INVERSE -> "(ite (= %1$s 0.0) 0.0 (/ 1.0 %1$s))".formatted(joined);
            case POWER -> "(* 1.0 1.0" + (" " + joined).repeat(term.number().intValueExact()) + ")";
            case SIGN -> "(ite (> %1$s 0.0) 1.0 (ite (< %1$s 0.0) (- 1.0) 0.0))".formatted(joined);
            case VARIABLE, SELECT, APPLY -> throw new IllegalArgumentException("no formula for " + term.kind());
        };
    }
}
