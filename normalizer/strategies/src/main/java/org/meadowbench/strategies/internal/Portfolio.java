package org.meadowbench.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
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
    private static final long WORK_A_GATE = 600_000;
    private static final long MOST_WORK = 45_000_000;
    // Code that is this much longer than with any number of variables is worth another form.
    private static final double CRAMPED = 1.5;
    private static final int MOST_LIFTED = 12;
    private static final int LOW_PRICE = 6;
    private static final int HIGH_PRICE = 20;

    private final Term term;
    private final Goal goal;
    private final int registers;
    private final Context context;
    private final Budget budget;
    private final Symbols symbols = new Symbols();
    private final Forms forms;
    private final Starts starts;

    Portfolio(Term term, Goal goal, int registers, Context context) {
        this.term = term;
        this.goal = goal;
        this.registers = registers;
        this.context = context;
        this.budget = context.budget();
        this.forms = new Forms(term, goal.theory(), context);
        this.starts = new Starts(goal, Room.of(registers), budget);
    }

    /** Empty where no form fits. */
    Optional<StraightLine> cheapest() {
        TermDag graph = TermDag.of(term);
        Circuit plain = Lowering.lower(graph, symbols, goal, false, budget);
        long work = Attempts.affordable(Math.min(MOST_WORK, WORK_A_GATE * plain.size()), 6, budget);
        return (plain.size() > LARGEST_SEARCHED ? direct(graph, plain, work) : searched(plain, work))
                .map(best -> best.code().program());
    }

    private Optional<Candidate> direct(TermDag graph, Circuit plain, long work) {
        starts.offer(List.of(plain), 0);
        if (isCramped(plain.size())) {
            starts.offer(List.of(Lowering.lower(graph, symbols, goal, true, budget)), work);
        }
        insist(List.of(plain), work);
        return starts.best();
    }

    private Optional<Candidate> searched(Circuit plain, long work) {
        List<Circuit> circuits = new ArrayList<>(lowered(List.of(term)));
        circuits.addAll(lowered(forms.local(work / 40)));
        circuits.addAll(lowered(forms.byCases(work / 8)));
        circuits.sort(Comparator.comparingInt(Circuit::size));
        starts.offer(circuits, work / 100);
        Search search = new Search(plain, goal, budget);
        Starts roomy = new Starts(goal, Room.of(Goal.ANY), budget);
        roomy.offer(circuits, 0);
        int unlimited = roomy.best().map(best -> best.code().steps()).orElse(plain.size());
        long left = work;
        if (isCramped(unlimited)) {
            for (int price : new int[] {LOW_PRICE, HIGH_PRICE}) {
                Room room = Room.spilling(registers, price);
                Starts spilling = new Starts(goal, room, budget);
                spilling.offer(circuits, 0);
                if (spilling.best().isPresent()) {
                    circuits.add(0, search.improve(spilling.all(), work / 3).circuit());
                }
                left -= work / 4;
            }
            starts.offer(circuits, work / 40);
            restructure(unlimited, work / 10);
        }
        insist(circuits, work);
        long rest = left;
        return starts.best()
                .map(best -> best.circuit().size() > LARGEST_SEARCHED ? best : search.improve(starts.all(), rest));
    }

    private void restructure(int unlimited, long work) {
        starts.offer(lowered(forms.flattened(work)), work / 4);
        for (int tests = 1; tests <= MOST_LIFTED && isCramped(unlimited << tests); tests++) {
            List<Term> lifted = forms.lifted(tests, work / 4);
            if (lifted.isEmpty()) {
                break;
            }
            starts.offer(lowered(lifted), work / 4);
        }
        if (registers < DefaultStrategy.REGISTERS || starts.best().isEmpty()) {
            construct(work);
        }
    }

    // Where nothing fits yet, every way gets ever more work, until one succeeds or the question runs out of time.
    private void insist(List<Circuit> circuits, long first) {
        boolean certain = registers >= ThreeStrategy.REGISTERS && Signature.covers(goal.theory(), TermDag.of(term));
        for (long work = Math.max(first, 1);
                starts.best().isEmpty() && work < (certain ? Long.MAX_VALUE / 8 : first + 1);
                work *= 4) {
            starts.forget();
            starts.offer(circuits, work / 4);
            if (starts.best().isEmpty()) {
                starts.offer(lowered(forms.byCases(work)), work / 4);
            }
            if (starts.best().isEmpty()) {
                restructure(1, work);
            }
        }
    }

    private void construct(long work) {
        boolean fourth = registers > ThreeStrategy.REGISTERS;
        Attempts.within(work, budget, part -> ThreeVariables.circuit(term, symbols, goal, fourth, context.with(part)))
                .ifPresent(circuit -> starts.offer(List.of(circuit), work));
    }

    private boolean isCramped(int unlimited) {
        return starts.best()
                .map(best -> best.code().steps() > CRAMPED * unlimited)
                .orElse(true);
    }

    private List<Circuit> lowered(List<Term> terms) {
        return terms.stream()
                .distinct()
                .map(TermDag::of)
                .flatMap(graph ->
                        Stream.of(false, true).map(frugal -> Lowering.lower(graph, symbols, goal, frugal, budget)))
                .toList();
    }
}
