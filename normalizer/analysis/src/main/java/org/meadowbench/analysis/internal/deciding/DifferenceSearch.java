package org.meadowbench.analysis.internal.deciding;

import java.util.List;
import java.util.Optional;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.running.SteeredRun;
import org.meadowbench.analysis.internal.running.Witnesses;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.unrolling.Exploration;
import org.meadowbench.analysis.internal.unrolling.Unrolled;
import org.meadowbench.analysis.internal.unrolling.Unroller;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

/** Looks for an input on which only one of two programs terminates, or on which their results differ. */
public final class DifferenceSearch extends Search {
    private final Shape left;
    private final Shape right;
    private final List<String> variables;
    private final Exploration leftExploration;
    private final Exploration rightExploration;

    /** The variables are those of both programs. */
    public DifferenceSearch(Shape left, Shape right, List<String> variables, Theory theory, Context context) {
        super(List.of(left, right), variables, theory, context);
        this.left = left;
        this.right = right;
        this.variables = variables;
        this.leftExploration = new Exploration(left, terms, solver);
        this.rightExploration = new Exploration(right, terms, solver);
    }

    /** A point that is found is the simplest one. A limit of time is thrown. */
    public Finding decide() {
        if (Lockstep.agree(left, right, budget)) {
            return new Finding.None();
        }
        Finding finding = search();
        return finding instanceof Finding.Found found
                ? new Finding.Found(
                        Witnesses.simplest(found.point(), models, this, budget).orElse(found.point()))
                : finding;
    }

    /** The machine's result at a point; empty where the program does not terminate. A limit is thrown. */
    public static <E> Optional<E> result(Shape shape, Witness<E> point, Budget budget) {
        if (!shape.executable().isAcyclic()
                && !SteeredRun.of(shape, point, budget).terminates()) {
            return Optional.empty();
        }
        Run<E> run = shape.executable().in(point.meadow()).run(shape.arguments(point), budget);
        if (run.outcome() == Outcome.UNKNOWN) {
            throw new LimitException(run.reason());
        }
        return run.value();
    }

    @Override
    public boolean holdsAt(Witness<?> point, Budget part) {
        return differ(point, part);
    }

    @Override
    Optional<Condition> wrong(Budget part) {
        Unrolled first = leftExploration.unroll(Unroller.Purpose.FUNCTION, effort(), part);
        Unrolled second = rightExploration.unroll(Unroller.Purpose.FUNCTION, effort(), part);
        Condition unlikeFirst = terms.choose(second.terminates(), apart(first, second), Condition.TRUE);
        return first.cuts().isEmpty() && second.cuts().isEmpty()
                ? Optional.of(terms.choose(first.terminates(), unlikeFirst, second.terminates()))
                : Optional.empty();
    }

    @Override
    List<String> relevantVariables() {
        return variables;
    }

    @Override
    void examine(Inquiry inquiry) {
        Optional<Unrolled> first = inquiry.unroll(leftExploration, Unroller.Purpose.FUNCTION);
        Optional<Unrolled> second = inquiry.unroll(rightExploration, Unroller.Purpose.FUNCTION);
        if (first.isEmpty() || second.isEmpty()) {
            return;
        }
        Domain one = Domain.of(first.get(), leftExploration, inquiry, terms);
        Domain other = Domain.of(second.get(), rightExploration, inquiry, terms);
        long questions = 1L + one.undefined().size() + other.undefined().size();
        one.undefined().forEach(hole -> inquiry.refute(terms.and(hole, other.defined()), questions));
        other.undefined().forEach(hole -> inquiry.refute(terms.and(hole, one.defined()), questions));
        Condition apart = apart(first.get(), second.get());
        inquiry.refuteByParts(terms.and(terms.and(one.defined(), other.defined()), apart));
    }

    private Condition apart(Unrolled first, Unrolled second) {
        return terms.isZero(terms.subtract(first.value(), second.value())).negate();
    }

    private <E> boolean differ(Witness<E> point, Budget part) {
        Optional<E> first = result(left, point, part);
        Optional<E> second = result(right, point, part);
        if (first.isEmpty() || second.isEmpty()) {
            return first.isPresent() || second.isPresent();
        }
        return !point.meadow().equal(first.get(), second.get());
    }
}
