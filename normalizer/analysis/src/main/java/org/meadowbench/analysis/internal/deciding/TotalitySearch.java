package org.meadowbench.analysis.internal.deciding;

import java.util.List;
import java.util.Optional;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.running.Probe;
import org.meadowbench.analysis.internal.running.SteeredRun;
import org.meadowbench.analysis.internal.running.Witnesses;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.unrolling.Exploration;
import org.meadowbench.analysis.internal.unrolling.Unrolled;
import org.meadowbench.analysis.internal.unrolling.Unroller;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

/** Looks for an input on which a program does not terminate. */
public final class TotalitySearch extends Search {
    private final Shape shape;
    private final Exploration exploration;
    private long longestRun;
    private long depth;

    public TotalitySearch(Shape shape, Theory theory, Context context) {
        super(List.of(shape), shape.variables(), theory, context);
        this.shape = shape;
        this.exploration = new Exploration(shape, terms, solver);
    }

    /** A point that is found is the simplest one. A limit of time is thrown. */
    public Finding decide() {

        Finding finding = search();
        if (wasEnumerated()) {
            depth = longestRun;
            exploration.limitSteps(depth);
        }
        if (finding instanceof Finding.Found found) {
            Probe visibly = (point, part) -> holdsAt(point, part) && replay(point, part) != Outcome.UNKNOWN;
            return new Finding.Found(Witnesses.simplest(found.point(), models, visibly, budget)
                    .or(() -> Witnesses.simplest(found.point(), models, this, budget))
                    .orElse(found.point()));
        }
        return finding;
    }

    /** A bound on the steps of every run, once the program is proved total. */
    public long depth() {
        return depth;
    }

    /** The program's term, once it is proved total in a theory of fields. */
    public Term term() {
        return exploration.unroll(Unroller.Purpose.TERM, 4 * effort(), budget).value();
    }

    /**
     * What the machine makes of a point at which the program does not terminate: unknown where the values that no test
     * depends on keep it from seeing that soon.
     */
    public <E> Outcome replay(Witness<E> point, Budget part) {
        long work = 10_000
                + 64 * (SteeredRun.of(shape, point, part).steps() + shape.flow().size());
        Interpreter<E> interpreter = shape.executable().in(point.meadow());
        Outcome outcome = part.attempt(work, bounded -> interpreter.run(shape.arguments(point), bounded))
                .map(Run::outcome)
                .orElse(Outcome.UNKNOWN);
        if (outcome == Outcome.TERMINATED) {
            throw new FaultException("the analysis found a witness that does not replay: " + point);
        }
        return outcome;
    }

    @Override
    public boolean holdsAt(Witness<?> point, Budget part) {
        SteeredRun.End end = SteeredRun.of(shape, point, part);
        longestRun = Math.max(longestRun, end.steps());
        return !end.terminates();
    }

    @Override
    Optional<Condition> wrong(Budget part) {
        Unrolled unrolled = exploration.unroll(Unroller.Purpose.DOMAIN, effort(), part);
        return unrolled.cuts().isEmpty() ? Optional.of(unrolled.terminates().negate()) : Optional.empty();
    }

    @Override
    List<String> relevantVariables() {
        return shape.steeringVariables();
    }

    @Override
    void examine(Inquiry inquiry) {
        inquiry.unroll(exploration, Unroller.Purpose.DOMAIN).ifPresent(unrolled -> {
            depth = unrolled.depth();
            unrolled.doomed()
                    .forEach(doomed -> inquiry.refute(doomed, unrolled.doomed().size()));
            for (Unrolled.Cut cut : unrolled.cuts()) {
                Inquiry.Answer passed = inquiry.ask(cut.guard(), unrolled.cuts().size());
                if (passed != Inquiry.Answer.NO) {
                    long questions = 4L * unrolled.cuts().size() * cut.returns().size();
                    cut.returns().forEach(back -> inquiry.ask(terms.and(cut.guard(), back), questions));
                    inquiry.deepen(exploration, cut, passed);
                }
            }
        });
    }
}
