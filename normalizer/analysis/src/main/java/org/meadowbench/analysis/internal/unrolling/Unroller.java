package org.meadowbench.analysis.internal.unrolling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.meadowbench.analysis.internal.flow.Flow;
import org.meadowbench.analysis.internal.flow.Schedule;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;

/**
 * One symbolic run of all paths at once. It always advances the runs that are earliest in the schedule, so all that
 * will reach a join in the same round of their loops are there when it is passed. Each state is visited once a round:
 * without loops, time and the term are linear in the thread, but for sorting the arrivals at joins.
 */
public final class Unroller {
    /** What an unrolling is for. */
    public enum Purpose {
        /** Where the program terminates; assignments that steer nothing are skipped. */
        DOMAIN,
        /** Where it terminates, and with what value. */
        FUNCTION,
        /** The value of a program that is known to terminate within the bounds. */
        TERM
    }

    private static final int REMEMBERED_ROUNDS = 12;
    // A subterm takes about as much memory as so many symbols of output.
    private static final int SYMBOLS_A_SUBTERM = 8;

    private final Shape shape;
    private final Flow flow;
    private final Schedule schedule;
    private final TermBuilder terms;
    private final Purpose purpose;
    private final Bounds bounds;
    private final Predicate<Condition> impossible;
    private final Budget budget;
    private final TreeMap<Integer, List<Runs>> waiting = new TreeMap<>();
    private final Deque<Visit> visits = new ArrayDeque<>();
    private final List<Condition> doomed = new ArrayList<>();
    private final List<Unrolled.Cut> cuts = new ArrayList<>();

    /** A loop that is being unrolled, with the registers at the ends of its latest rounds. */
    private static final class Visit {
        private final int end;
        private final Deque<Registers> latest = new ArrayDeque<>();
        private long rounds;

        Visit(int end) {
            this.end = end;
        }
    }

    /** The predicate is asked about branches in loops and to doomed states; it says yes only to what no input meets. */
    public Unroller(
            Shape shape,
            TermBuilder terms,
            Purpose purpose,
            Bounds bounds,
            Predicate<Condition> impossible,
            Budget budget) {
        this.shape = shape;
        this.flow = shape.flow();
        this.schedule = shape.schedule();
        this.terms = terms;
        this.purpose = purpose;
        this.bounds = bounds;
        this.impossible = impossible;
        this.budget = budget;
    }

    /** The term of a program all of whose paths end in S. */
    public static Term termOf(Shape shape, Theory theory, Budget budget) {
        return new Unroller(
                        shape,
                        new TermBuilder(theory, budget),
                        Purpose.TERM,
                        Bounds.none(0),
                        condition -> false,
                        budget)
                .run()
                .value();
    }

    /** Call it once. */
    public Unrolled run() {
        send(new Runs(Guard.everything(), Registers.zeros(flow.registers()), 0, 0), -1, flow.start());
        Joins joins = new Joins(terms, budget);
        while (!waiting.isEmpty()) {
            budget.spend(8);
            Map.Entry<Integer, List<Runs>> earliest = waiting.pollFirstEntry();
            int position = earliest.getKey();
            Runs runs = joins.merge(earliest.getValue(), register -> isLive(register, position));
            while (!visits.isEmpty() && visits.element().end < position) {
                visits.pop();
            }
            int state = schedule.at(position);
            if (schedule.isLoopEnd(position)) {
                repeat(runs, position);
            } else if (flow.isTest(state)) {
                branch(runs, position);
            } else if (flow.edges(state) > 0) {
                assign(runs, position);
            } else if (waiting.isEmpty()) {
                Term value = runs.registers().get(Executable.OUTPUT);
                return new Unrolled(runs.guard().whole(), value, runs.mostSteps(), doomed, cuts);
            } else {
                throw new IllegalStateException("termination comes last in a schedule");
            }
        }
        return new Unrolled(Condition.FALSE, Term.ZERO, 0, doomed, cuts);
    }

    private boolean isLive(int register, int position) {
        int entry = schedule.at(position);
        return purpose == Purpose.DOMAIN
                ? shape.steering().steers(register, schedule.isLoopEnd(position) ? schedule.head(entry) : entry)
                : schedule.mayRead(register, position);
    }

    private void assign(Runs runs, int position) {
        int state = schedule.at(position);
        Registers registers = runs.registers();
        if (flow.assigns(state)
                && (purpose != Purpose.DOMAIN || shape.steering().needs(state))) {
            registers = registers.with(flow.focus(state), meaning(state, registers));
        }
        send(runs.step(runs.guard(), registers), position, flow.successor(state, 0));
    }

    private void branch(Runs runs, int position) {
        int state = schedule.at(position);
        Guard guard = runs.guard();
        Condition zero = terms.isZero(runs.registers().get(flow.focus(state)));
        boolean mayBeZero = isOpen(guard, zero, position, flow.successor(state, 0));
        boolean mayBeOther = isOpen(guard, zero.negate(), position, flow.successor(state, 1));
        if (mayBeZero && mayBeOther) {
            Guard first = guard.and(zero, terms);
            Guard second = guard.and(zero.negate(), terms);
            guard.release();
            send(runs.step(first, runs.registers()), position, flow.successor(state, 0));
            send(runs.step(second, runs.registers()), position, flow.successor(state, 1));
        } else if (mayBeZero || mayBeOther) {
            send(runs.step(guard, runs.registers()), position, flow.successor(state, mayBeZero ? 0 : 1));
        } else {
            guard.release();
        }
    }

    private boolean isOpen(Guard guard, Condition condition, int position, int target) {
        if (condition.isFalse()
                || guard.states(condition.negate())
                || (purpose == Purpose.TERM && flow.isDoomed(target))) {
            return false;
        }
        return condition.isTrue()
                || !(schedule.isInLoop(position) || flow.isDoomed(target))
                || !impossible.test(terms.and(guard.whole(), condition));
    }

    private void repeat(Runs runs, int position) {
        budget.require(Limit.STEPS, runs.fewestSteps());
        long most = budget.limits().get(Limit.OUTPUT) / SYMBOLS_A_SUBTERM;
        if (terms.size() > most) {
            throw new LimitException("unrolling took more than " + most + " subterms; allow more with --max-output");
        }
        if (visits.isEmpty() || visits.element().end != position) {
            visits.push(new Visit(position));
        }
        Visit visit = visits.element();
        int loop = schedule.at(position);
        if (visit.rounds++ < bounds.rounds(loop) && runs.fewestSteps() <= bounds.steps()) {
            visit.latest.push(runs.registers());
            if (visit.latest.size() > REMEMBERED_ROUNDS) {
                visit.latest.removeLast();
            }
            enqueue(runs, schedule.position(schedule.head(loop)));
        } else if (purpose == Purpose.TERM) {
            runs.guard().release();
        } else {
            List<Condition> returns = visit.latest.stream()
                    .map(earlier -> agree(earlier, runs.registers(), schedule.head(loop)))
                    .toList();
            cuts.add(new Unrolled.Cut(loop, visit.rounds, runs.guard().whole(), returns));
            runs.guard().releaseTo(-1);
        }
    }

    private Condition agree(Registers earlier, Registers now, int state) {
        Condition all = Condition.TRUE;
        for (int register : shape.steering().at(state)) {
            all = terms.and(all, terms.isZero(terms.subtract(now.get(register), earlier.get(register))));
        }
        return all;
    }

    private Term meaning(int state, Registers registers) {
        Action action = flow.action(state);
        Term focus = registers.get(action.focus());
        return switch (action.kind()) {
            case LOAD -> terms.variable(shape.variables().get(action.argument()));
            case OUTPUT -> registers.get(action.argument());
            case ZERO -> Term.ZERO;
            case ONE -> Term.ONE;
            case NEGATE -> terms.negate(focus);
            case INVERT -> terms.inverse(focus);
            case ADD -> terms.add(focus, registers.get(action.argument()));
            case MULTIPLY -> terms.multiply(focus, registers.get(action.argument()));
            case SIGN, APPLY -> {
                List<Term> operands = List.of(focus, registers.get(action.argument()))
                        .subList(0, action.operation().arity());
                yield terms.rebuild(Term.apply(action.operation(), operands), operands);
            }
            case TEST, STOP, DEADLOCK -> throw new IllegalArgumentException(action + " assigns nothing");
        };
    }

    private void send(Runs runs, int from, int state) {
        if (flow.isDoomed(state)) {
            doomed.add(runs.guard().whole());
            runs.guard().releaseTo(-1);
        } else {
            enqueue(runs, schedule.arrival(from, state));
        }
    }

    private void enqueue(Runs runs, int position) {
        waiting.computeIfAbsent(position, unused -> new ArrayList<>(2)).add(runs);
    }
}
