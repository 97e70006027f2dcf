package org.meadowbench.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.forms.Forms;
import org.meadowbench.strategies.internal.search.Candidate;
import org.meadowbench.strategies.internal.search.Search;
import org.meadowbench.strategies.internal.three.ThreeVariables;

/**
 * The default's own ways to a program, each of which offers what it finds to a {@link Cheapest}: the term as it stands, a
 * search that starts from several forms of it, and ever larger restructuring where nothing fits.
 */
final class Portfolio {
    private static final int LARGEST_SEARCHED = 4_000;
    private static final int LARGEST_BY_CASES = 1_000;
    private static final int LARGEST_SEARCHED_TWICE = 48;
    private static final long WORK_A_PAIR_OF_GATES = 20_000;
    private static final long MOST_WORK = 45_000_000;
    // Code that is this much longer than with any number of variables is worth another form.
    private static final double CRAMPED = 1.4;
    private static final int MOST_LIFTED = 12;
    private static final List<Integer> SPILL_PRICES = List.of(6, 20);

    private final Term term;
    private final TermDag graph;
    private final Goal goal;
    private final Cheapest cheapest;
    private final int registers;
    private final Context context;
    private final Budget budget;
    private final Symbols symbols = new Symbols();
    private final Forms forms;
    private final Circuit plain;
    private final List<Circuit> circuits = new ArrayList<>();
    private final Starts starts;

    Portfolio(Term term, Goal goal, Cheapest cheapest, Context context) {
        this.term = term;
        this.graph = TermDag.of(term);
        this.goal = goal;
        this.cheapest = cheapest;
        this.registers = cheapest.registers();
        this.context = context;
        this.budget = context.budget();
        this.forms = new Forms(term, goal.theory(), context);
        this.plain = Lowering.lower(graph, symbols, goal, false, budget);
        this.starts = new Starts(goal, Room.of(registers), budget);
        circuits.add(plain);
    }

    boolean isSmall() {
        return plain.size() <= LARGEST_SEARCHED;
    }

    /** In linear time. */
    void allocate() {
        offer(circuits, 0);
        if (isCramped(starts, plain.size())
                && (goal.known().isEmpty() || cheapest.program().isEmpty())) {
            circuits.add(Lowering.lower(graph, symbols, goal, true, budget));
            offer(circuits, 0);
        }
    }

    void search() {
        long forForms = Effort.upTo(MOST_WORK, budget.limits());
        circuits.addAll(lowered(List.of(term)));
        circuits.addAll(lowered(forms.local(forForms / 40)));
        circuits.addAll(lowered(
                plain.size() <= LARGEST_BY_CASES && forms.isOfLowDegree() ? forms.byCases(forForms / 8) : List.of()));
        circuits.addAll(lowered(forms.forCost(goal.cost())));
        circuits.sort(Comparator.comparingInt(Circuit::size));
        offer(circuits, forForms / 100);
        int unlimited = starts(Room.of(Goal.ANY), 0)
                .best()
                .map(best -> best.code().steps())
                .orElse(plain.size());
        long work = Effort.upTo(Math.min(MOST_WORK, WORK_A_PAIR_OF_GATES * unlimited * unlimited), budget.limits());
        Search search = new Search(plain, goal, cheapest::offer, budget);
        if (registers > DefaultStrategy.REGISTERS && unlimited <= LARGEST_SEARCHED_TWICE) {
            // For a small term chance matters more than variables do, and a higher limit should not give longer code.
            Starts fewer = starts(Room.of(DefaultStrategy.REGISTERS), forForms / 100);
            if (!isCramped(fewer, unlimited)) {
                offer(List.of(search.improve(fewer.all(), work).circuit()), 0);
                work /= 2;
            }
        }
        if (isCramped(starts, unlimited)) {
            relieve(search, work / 3);
            offer(circuits, forForms / 40);
            restructure(unlimited, forForms / 10);
            work /= 2;
        }
        if (starts.best()
                .filter(best -> best.circuit().size() <= LARGEST_SEARCHED)
                .isPresent()) {
            search.improve(starts.all(), work);
        }
    }

    /** Where nothing fits yet, the ways that end with a program get more work, and at last all the time that is left. */
    void insist() {
        boolean certain = registers >= ThreeStrategy.REGISTERS && Signature.covers(goal.theory(), graph);
        List<Runnable> ways = List.of(
                () -> offer(circuits, MOST_WORK / 10),
                () -> Taping.programs(term, goal, registers, MOST_WORK, budget).forEach(cheapest::offer),
                () -> offer(lowered(forms.byCases(MOST_WORK / 4)), MOST_WORK / 10),
                () -> restructure(1, certain ? 2 * MOST_WORK : MOST_WORK / 10),
                () -> offer(lowered(certain ? forms.byCases(16 * MOST_WORK) : List.of()), MOST_WORK),
                () -> construct(certain ? Long.MAX_VALUE : 0));
        try {
            for (int way = 0; way < ways.size() && cheapest.program().isEmpty(); way++) {
                ways.get(way).run();
            }
        } catch (LimitException e) {
            throw new LimitException(e.getMessage() + "; it is hard to fit in " + registers
                    + " variables, and --registers any always gives short code");
        }
    }

    // Adds circuits that come ever closer to fitting, as spills get dearer.
    private void relieve(Search search, long work) {
        for (int price : SPILL_PRICES) {
            Starts spilling = starts(Room.spilling(registers, price), 0);
            if (spilling.best().isPresent()) {
                Candidate relieved = search.improve(spilling.all(), work);
                circuits.add(0, relieved.circuit());
                if (!relieved.code().spills()) {
                    return;
                }
            }
        }
    }

    private void restructure(int unlimited, long work) {
        offer(lowered(forms.flattened(work)), work / 4);
        List<Term> last = List.of(term);
        for (int tests = 1; tests <= MOST_LIFTED && isCramped(starts, (long) unlimited << tests); tests++) {
            List<Term> lifted = forms.lifted(tests, work / 4);
            if (lifted.isEmpty() || lifted.equals(last)) {
                break;
            }
            offer(lowered(lifted), work / 4);
            last = lifted;
        }
        if (registers < DefaultStrategy.REGISTERS || starts.best().isEmpty()) {
            construct(work);
        }
    }

    private void construct(long work) {
        boolean fourth = registers > ThreeStrategy.REGISTERS;
        Attempts.within(work, budget, part -> ThreeVariables.circuit(term, symbols, goal, fourth, context.with(part)))
                .ifPresent(circuit -> offer(List.of(circuit), work));
    }

    private void offer(List<Circuit> some, long work) {
        starts.offer(some, work);
        starts.best().ifPresent(cheapest::offer);
    }

    private Starts starts(Room room, long work) {
        Starts others = new Starts(goal, room, budget);
        others.offer(circuits, work);
        return others;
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
