package org.meadowbench.analysis.internal.unrolling;

import java.util.function.Predicate;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.solving.Meter;
import org.meadowbench.analysis.internal.solving.Solver;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.theory.Feasibility;

/** A program that is unrolled further and further, as far as its loops are seen to go. */
public final class Exploration {
    private static final long FIRST_ROUNDS = 2;
    private static final long SHARES_OF_PRUNING = 8;

    private final Shape shape;
    private final TermBuilder terms;
    private final Solver solver;
    private Bounds bounds;

    public Exploration(Shape shape, TermBuilder terms, Solver solver) {
        this.shape = shape;
        this.terms = terms;
        this.solver = solver;
        this.bounds = Bounds.ofRounds(shape.schedule().loops(), FIRST_ROUNDS);
    }

    /** Allows twice the rounds that a cut was made at. */
    public void deepen(Unrolled.Cut cut) {
        bounds = bounds.withRounds(cut.loop(), 2 * (cut.rounds() - 1));
    }

    /** Allows any rounds, but only so many steps. */
    public void limitSteps(long steps) {
        bounds = Bounds.ofSteps(shape.schedule().loops(), steps);
    }

    /** Unrolls to the present bounds, with about so much work for proving that branches are not taken. */
    public Unrolled unroll(Unroller.Purpose purpose, long pruningWork, Budget budget) {
        Predicate<Condition> impossible = new Predicate<>() {
            private long left = pruningWork;

            @Override
            public boolean test(Condition condition) {
                return Meter.run(budget, meter -> {
                    long work = Math.min(left, pruningWork / SHARES_OF_PRUNING);
                    boolean refuted =
                            solver.decide(condition, work, meter.budget()).orElse(null)
                                    instanceof Feasibility.Infeasible;
                    left -= meter.spent();
                    return refuted;
                });
            }
        };
        return new Unroller(shape, terms, purpose, bounds, impossible, budget).run();
    }
}
