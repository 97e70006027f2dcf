package org.meadowbench.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.forms.Forms;
import org.meadowbench.strategies.internal.search.Candidate;
import org.meadowbench.strategies.internal.search.Search;
import org.meadowbench.strategies.internal.three.ThreeVariables;

/**
 * The default's own way to a program: write the term in several forms, fit each into the variables, and have the search
 * improve the best. Past a few thousand gates only what takes linear time is done, unless nothing else fits.
 */
final class Portfolio {
    private static final int LARGEST_SEARCHED = 4_000;
    private static final int LARGEST_SEARCHED_TWICE = 64;
    private static final long WORK_A_GATE = 700_000;
    private static final long MOST_WORK = 45_000_000;
    private static final int PARTS_OF_TIME_LIMIT = 8;
    // Code that is this much longer than with any number of variables is worth another form.
    private static final double CRAMPED = 1.4;
    private static final int MOST_LIFTED = 12;
    private static final List<Integer> SPILL_PRICES = List.of(6, 20);

    private final Term term;
    private final TermDag graph;
    private final Goal goal;
    private final Context context;
    private final Budget budget;
    private final Symbols symbols = new Symbols();
    private final Forms forms;
    private final Circuit plain;
    private final long work;

    Portfolio(Term term, Goal goal, Context context) {
        this.term = term;
        this.graph = TermDag.of(term);
        this.goal = goal;
        this.context = context;
        this.budget = context.budget();
        this.forms = new Forms(term, goal.theory(), context);
        this.plain = Lowering.lower(graph, symbols, goal, false, budget);
        this.work = Attempts.affordable(Math.min(MOST_WORK, WORK_A_GATE * plain.size()), PARTS_OF_TIME_LIMIT, budget);
    }

    /** Empty where no form fits in so many variables. */
    Optional<StraightLine> cheapest(int registers) {
        Optional<Candidate> found = plain.size() > LARGEST_SEARCHED ? direct(registers) : searched(registers);
        return Stream.concat(found.stream().map(best -> best.code().program()), known(registers).stream())
                .min(goal.cost().order());
    }

    private Optional<StraightLine> known(int registers) {
        return goal.known().filter(program -> program.registers() <= registers);
    }

    private Optional<Candidate> direct(int registers) {
        Starts starts = starts(Room.of(registers), List.of(plain), 0);
        List<Circuit> circuits = new ArrayList<>(List.of(plain));
        if (isCramped(starts, plain.size()) && known(registers).isEmpty()) {
            circuits.add(Lowering.lower(graph, symbols, goal, true, budget));
            starts.offer(circuits, work);
        }
        insist(starts, circuits);
        return starts.best();
    }

    private Optional<Candidate> searched(int registers) {
        List<Circuit> circuits = new ArrayList<>(lowered(List.of(term)));
        circuits.addAll(lowered(forms.local(work / 40)));
        if (forms.isOfLowDegree()) {
            circuits.addAll(lowered(forms.byCases(work / 8)));
        }
        circuits.addAll(lowered(forms.forCost(goal.cost())));
        circuits.sort(Comparator.comparingInt(Circuit::size));
        Search search = new Search(plain, goal, budget);
        int unlimited = starts(Room.of(Goal.ANY), circuits, 0)
                .best()
                .map(best -> best.code().steps())
                .orElse(plain.size());
        if (registers > DefaultStrategy.REGISTERS && unlimited <= LARGEST_SEARCHED_TWICE) {
            // For small terms chance matters more than variables do, and a higher limit should not give longer code.
            Starts fewer = starts(Room.of(DefaultStrategy.REGISTERS), circuits, work / 100);
            if (!isCramped(fewer, unlimited)) {
                circuits.add(0, search.improve(fewer.all(), work).circuit());
                return Optional.of(
                        search.improve(starts(Room.of(registers), circuits, 0).all(), work / 2));
            }
        }
        Starts starts = starts(Room.of(registers), circuits, work / 100);
        boolean cramped = isCramped(starts, unlimited);
        if (cramped) {
            relieve(circuits, registers, search);
            starts.offer(circuits, work / 40);
            restructure(starts, unlimited, work / 10);
        }
        insist(starts, circuits);
        return starts.best()
                .map(best -> best.circuit().size() > LARGEST_SEARCHED
                        ? best
                        : search.improve(starts.all(), cramped ? work / 2 : work));
    }

    // Adds circuits that come ever closer to fitting, as spills get dearer.
    private void relieve(List<Circuit> circuits, int registers, Search search) {
        for (int price : SPILL_PRICES) {
            Starts spilling = starts(Room.spilling(registers, price), circuits, 0);
            if (spilling.best().isPresent()) {
                Candidate relieved = search.improve(spilling.all(), work / 3);
                circuits.add(0, relieved.circuit());
                if (!relieved.code().spills()) {
                    return;
                }
            }
        }
    }

    private void restructure(Starts starts, int unlimited, long allowed) {
        starts.offer(lowered(forms.flattened(allowed)), allowed / 4);
        List<Term> last = List.of(term);
        for (int tests = 1; tests <= MOST_LIFTED && isCramped(starts, (long) unlimited << tests); tests++) {
            List<Term> lifted = forms.lifted(tests, allowed / 4);
            if (lifted.isEmpty() || lifted.equals(last)) {
                break;
            }
            starts.offer(lowered(lifted), allowed / 4);
            last = lifted;
        }
        if (starts.registers() < DefaultStrategy.REGISTERS || starts.best().isEmpty()) {
            construct(starts, allowed);
        }
    }

    // Where nothing fits yet, the ways that end with a program get more work, and at last all the time that is left.
    private void insist(Starts starts, List<Circuit> circuits) {
        boolean certain = starts.registers() >= ThreeStrategy.REGISTERS && Signature.covers(goal.theory(), graph);
        List<Runnable> ways = List.of(
                () -> starts.offer(circuits, work),
                () -> restructure(starts, 1, 2 * work),
                () -> starts.offer(lowered(forms.byCases(certain ? 16 * work : work)), work),
                () -> construct(starts, certain ? Long.MAX_VALUE : work));
        for (Runnable way : ways) {
            if (starts.best().isEmpty() && known(starts.registers()).isEmpty()) {
                try {
                    way.run();
                } catch (LimitException e) {
                    throw new LimitException(e.getMessage() + "; it is hard to fit in " + starts.registers()
                            + " variables, and --registers any always gives short code");
                }
            }
        }
    }

    private void construct(Starts starts, long allowed) {
        boolean fourth = starts.registers() > ThreeStrategy.REGISTERS;
        Attempts.within(
                        allowed,
                        budget,
                        part -> ThreeVariables.circuit(term, symbols, goal, fourth, context.with(part)))
                .ifPresent(circuit -> starts.offer(List.of(circuit), allowed));
    }

    private Starts starts(Room room, List<Circuit> circuits, long allowed) {
        Starts starts = new Starts(goal, room, budget);
        starts.offer(circuits, allowed);
        return starts;
    }

    private static boolean isCramped(Starts starts, long unlimited) {
        return starts.best()
                .map(best -> best.code().steps() > CRAMPED * (double) unlimited)
                .orElse(true);
    }

    private List<Circuit> lowered(List<Term> terms) {
        return terms.stream()
                .distinct()
                .map(TermDag::of)
                .flatMap(form ->
                        Stream.of(false, true).map(frugal -> Lowering.lower(form, symbols, goal, frugal, budget)))
                .toList();
    }
}
