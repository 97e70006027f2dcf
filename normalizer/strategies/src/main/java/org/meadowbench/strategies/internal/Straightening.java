package org.meadowbench.strategies.internal;

import java.util.function.Consumer;
import org.meadowbench.common.Context;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.internal.shortest.Exhaustion;

/** One question to the default or to {@code shortest}: a program first, and then as much polish as time allows. */
final class Straightening {
    // Shares of the time limit; the rest is for checking and printing the program.
    private static final double FOR_SEARCH = 0.5;
    private static final double FOR_EXHAUSTION = 0.8;
    private static final long PLUGIN_WORK = 20_000_000;

    private final Term term;
    private final Goal goal;
    private final Context context;
    private final Cheapest cheapest;
    private String strategy;
    private boolean optimal;
    private boolean hurried;

    Straightening(String strategy, Term term, Goal goal, Context context) {
        this.strategy = strategy;
        this.term = term;
        this.goal = goal;
        this.context = context;
        this.cheapest = new Cheapest(goal, goal.registers().orElse(DefaultStrategy.REGISTERS));
        Portfolio portfolio = new Portfolio(term, goal, cheapest, context);
        portfolio.allocate();
        if (portfolio.isSmall()) {
            polish(FOR_SEARCH, part -> new Portfolio(term, goal, cheapest, part).search());
        }
        portfolio.insist();
    }

    /** Whether the program so far, if there is one, has at most so many instructions. */
    boolean isWithin(int length) {
        return cheapest.program().filter(program -> program.length() > length).isEmpty();
    }

    /** Tries every shorter program, within so much work. */
    void exhaust(long work) {
        int length = cheapest.program().map(StraightLine::length).orElse(Integer.MAX_VALUE);
        polish(FOR_EXHAUSTION, part -> {
            Exhaustion.Outcome outcome =
                    Exhaustion.search(term, goal.theory(), cheapest.registers(), length, work, part.budget());
            outcome.program().ifPresent(cheapest::offer);
            optimal = outcome.complete();
        });
    }

    /** Keeps what another strategy makes, if that is cheaper. */
    void consult(Strategy other) {
        Goal limited = goal.withRegisters(cheapest.registers());
        polish(
                FOR_EXHAUSTION,
                part -> Attempts.within(
                                PLUGIN_WORK,
                                part.budget(),
                                budget -> other.straighten(
                                        term, limited, part.with(Options.none()).with(budget)))
                        .filter(result -> cheapest.offer(result.program()))
                        .ifPresent(result -> {
                            strategy = result.strategy();
                            optimal = result.optimal();
                        }));
    }

    Straightened result() {
        return cheapest.program()
                .map(program -> new Straightened(program, strategy, optimal, hurried))
                .orElseThrow(() -> Refusals.noProgram(term, goal.theory(), cheapest.registers(), context.budget()));
    }

    private void polish(double share, Consumer<Context> job) {
        hurried |= !Effort.polish(share, context, job);
    }
}
