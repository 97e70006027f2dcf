package org.meadowbench.plugins.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meadowbench.meadow.term.Relation;

/**
 * Puts one question to Z3's procedures in turn, with growing resources: the complete nlsat, the core that is better at
 * many pieces, and nlsat with another order of variables. Z3's own portfolio goes by the clock, and is not used.
 */
final class Solving {
    private static final long FIRST_RESOURCES = 200_000;
    private static final int GROWTH = 4;
    private static final long PINNING_RESOURCES = 4_000;
    private static final int MAX_PINNED = 8;

    private final Session session;
    private final Context context;
    private final Translation translation;

    Solving(List<Relation> conditions, Session session) {
        this.session = session;
        this.context = session.context();
        this.translation = new Translation(conditions, context);
    }

    Answer answer() {
        int procedures = translation.isLinear() ? 1 : 3;
        // Within an attempt the caller does the growing, so all that is allowed is shared out at once.
        long share = session.left() < Integer.MAX_VALUE ? session.left() / procedures + 1 : FIRST_RESOURCES;
        for (int turn = 0; session.left() > 0; turn++) {
            Solver solver = translation.isLinear() || turn % 3 == 1
                    ? context.mkSimpleSolver()
                    : nlsat(turn % 3 == 0 ? 0 : share);
            Status status = check(solver, List.of(), share);
            if (status != Status.UNKNOWN) {
                return status == Status.SATISFIABLE
                        ? rationalised(new Values(solver.getModel(), translation))
                        : new Answer.NoModel();
            }
            share = (turn + 1) % procedures == 0 ? Math.min(share * GROWTH, Integer.MAX_VALUE) : share;
        }
        return new Answer.OutOfWork();
    }

    // Pins one variable after another to a simple rational, wherever that leaves fewer values irrational.
    private Answer rationalised(Values first) {
        Values best = first;
        List<BoolExpr> pins = new ArrayList<>();
        for (String name :
                translation.variables().keySet().stream().limit(MAX_PINNED).toList()) {
            for (String candidate : best.candidates(name)) {
                if (best.irrational() == 0) {
                    return best.answer();
                }
                pins.add(context.mkEq(translation.variables().get(name), context.mkReal(candidate)));
                Solver solver = nlsat(0);
                if (check(solver, pins, PINNING_RESOURCES) == Status.SATISFIABLE) {
                    Values other = new Values(solver.getModel(), translation);
                    best = other.irrational() < best.irrational() ? other : best;
                }
                pins.remove(pins.size() - 1);
            }
        }
        return best.answer();
    }

    private Status check(Solver solver, List<BoolExpr> further, long resources) {
        solver.add(
                Stream.concat(translation.formulas().stream(), further.stream()).toArray(BoolExpr[]::new));
        return session.check(solver, resources);
    }

    private Solver nlsat(long seed) {
        Params parameters = context.mkParams();
        parameters.add("shuffle_vars", seed != 0);
        parameters.add("seed", (int) seed);
        return context.mkSolver(context.with(context.mkTactic("qfnra-nlsat"), parameters));
    }
}
