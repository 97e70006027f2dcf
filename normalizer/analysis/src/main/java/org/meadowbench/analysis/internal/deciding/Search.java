package org.meadowbench.analysis.internal.deciding;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.meadowbench.algebra.internal.theories.FailingCharacteristics;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.running.Enumeration;
import org.meadowbench.analysis.internal.running.PointSearch;
import org.meadowbench.analysis.internal.running.Probe;
import org.meadowbench.analysis.internal.solving.Meter;
import org.meadowbench.analysis.internal.solving.Models;
import org.meadowbench.analysis.internal.solving.Solver;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/**
 * Looks for a point at which programs do something wrong, and for a proof that there is none. Concrete runs, the
 * enumeration of a finite meadow and symbolic unrolling take turns, each with four times the work of its last turn.
 */
abstract class Search implements Probe {
    private static final long FIRST_EFFORT = 400_000;
    private static final long WORK_OF_A_REMARK = 4_000_000;
    private static final long GREATEST_EFFORT = Long.MAX_VALUE / 1_024;
    // Once unrolling can do no more, concrete runs of loops go on up to this effort.
    private static final long LAST_CONCRETE_EFFORT = 20_000_000;

    final Theory theory;
    final List<Meadow<?>> models;
    final TermBuilder terms;
    final Solver solver;
    final Budget budget;

    private final List<Shape> shapes;
    private final List<String> variables;
    private final Set<Operation> operations = new LinkedHashSet<>();
    private final long states;
    private long effort;
    private boolean enumerated;

    Search(List<Shape> shapes, List<String> variables, Theory theory, Context context) {
        shapes.forEach(shape -> operations.addAll(shape.executable().operations()));
        this.shapes = shapes;
        this.variables = variables;
        this.theory = theory;
        this.budget = context.budget();
        this.models = Models.having(operations, theory, context);
        this.terms = new TermBuilder(theory, budget);
        this.solver = new Solver(theory, models, variables, terms);
        this.states = shapes.stream().mapToLong(shape -> shape.flow().size()).sum();
        this.effort = FIRST_EFFORT + 64 * states;
    }

    /** Unrolls once, and puts to the inquiry the conditions under which something may be wrong. */
    abstract void examine(Inquiry inquiry);

    /** Exactly where something is wrong; empty where the present bounds leave runs unfinished. */
    abstract Optional<Condition> wrong(Budget part);

    /** The variables on which the property depends. */
    abstract List<String> relevantVariables();

    /** The work of the present turn. */
    final long effort() {
        return effort;
    }

    /** Whether the proof was by trying every point. */
    final boolean wasEnumerated() {
        return enumerated;
    }

    /** A limit of time is thrown. */
    final Finding search() {
        List<String> relevant = relevantVariables();
        Optional<Enumeration> all = theory.onlyModel().map(model -> new Enumeration(model, relevant, this));
        PointSearch points = new PointSearch(theory, models, relevant, states, this);
        boolean loops = shapes.stream().anyMatch(shape -> shape.schedule().loops() > 0);
        Optional<Finding.Unknown> stuck = Optional.empty();
        for (int turn = 0; ; turn++, effort = Math.min(4 * effort, GREATEST_EFFORT)) {
            Optional<Witness<?>> point = all.flatMap(each -> each.advance(effort, budget));
            enumerated = all.filter(Enumeration::isExhausted).isPresent();
            if (enumerated) {
                return new Finding.None();
            }
            if (loops && turn > 0) {
                points.widen(FIRST_EFFORT, budget);
            }
            // Without loops the theory finds any point that there is, so chance gets less and less of the work.
            long share = loops ? effort / 8 : (effort / 8) >> Math.min(turn, Integer.SIZE);
            point = point.or(() -> points.advance(share, budget));
            Optional<Finding> finding = point.map(Finding.Found::new);
            if (point.isEmpty() && stuck.isEmpty()) {
                finding = unroll();
            }
            if (finding.orElse(null) instanceof Finding.Unknown unknown) {
                stuck = Optional.of(unknown);
            } else if (finding.isPresent()) {
                return finding.get() instanceof Finding.Found found
                        ? new Finding.Found(found.point().on(variables))
                        : finding.get();
            }
            if (stuck.isPresent() && all.isEmpty() && (!loops || effort > LAST_CONCRETE_EFFORT)) {
                return stuck.get();
            }
        }
    }

    /** Words to follow the description of a witness, where a little work shows that characteristic 0 has none. */
    public final String remark(Witness<?> point) {
        if (point.meadow().elements().isEmpty() || theory.onlyModel().isPresent() || !theory.hasOnlyFields()) {
            return "";
        }
        try {
            return budget.attempt(
                            WORK_OF_A_REMARK,
                            part -> wrong(part)
                                    .flatMap(condition -> FailingCharacteristics.of(
                                            List.of(condition.relation()), theory, point, part)))
                    .flatMap(Function.identity())
                    .map(Search::remark)
                    .orElse("");
        } catch (LimitException verdictStands) {
            return "";
        }
    }

    private static String remark(FailingCharacteristics failing) {
        String primes = failing.primes().stream().map(BigInteger::toString).collect(Collectors.joining(" or "));
        return failing.complete()
                ? "; that happens in characteristic " + primes + " only"
                : "; that cannot happen in characteristic 0";
    }

    private Optional<Finding> unroll() {
        try {
            return Meter.run(budget, meter -> {
                while (true) {
                    Inquiry inquiry = new Inquiry(solver, this, operations, effort, meter.budget());
                    examine(inquiry);
                    if (inquiry.finding().isPresent() || !inquiry.wentDeeper() || meter.spent() > effort) {
                        return inquiry.finding();
                    }
                }
            });
        } catch (LimitException tooLarge) {
            budget.check();
            return Optional.of(new Finding.Unknown(String.valueOf(tooLarge.getMessage())));
        }
    }
}
