package org.meadowbench.strategies.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.strategies.internal.allocation.Allocator;
import org.meadowbench.strategies.internal.allocation.Schedules;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.samples.Column;
import org.meadowbench.strategies.internal.samples.Samples;

/**
 * Simulated annealing on a circuit and its order, by the number of instructions that the allocator writes. The moves are
 * {@link Laws}, changes of order and {@link Resubstitution}. Seeded, and bounded by work.
 */
final class Annealing {
    private static final double HOT = 0.45;
    private static final double COLD = 0.25;
    private static final int GUESSES_BETWEEN_CHECKS = 40;
    private static final int SLACK = 1;
    // Of a hundred moves; the rest are laws.
    private static final int SAMPLED = 16;
    private static final int REORDERED = 22;

    private final Cost cost;
    private final Comparator<Candidate> order;
    private final Laws laws;
    private final Samples samples;
    private final Expressions scratch = new Expressions();
    private final SplittableRandom random = new SplittableRandom(0);

    Annealing(Laws laws, Samples samples, Cost cost) {
        this.samples = samples;
        this.laws = laws;

        this.cost = cost;
        this.order = Candidate.order(cost);
    }

    /** The ever cheaper candidates that were met, after the start. Without {@code guessing} each step is proved. */
    List<Candidate> run(Candidate start, boolean guessing, long work, Budget budget) {
        Walk walk = new Walk(start, guessing);
        budget.attempt(work, part -> {
            long given = part.remainingWork();
            while (part.remainingWork() > 0) {
                walk.step(COLD + (HOT - COLD) * part.remainingWork() / given, part);
            }
            return walk;
        });
        return walk.records;
    }

    private double energy(Candidate candidate) {
        return weight() * candidate.code().count(cost) + candidate.code().steps();
    }

    // How many instructions one unit of the cost is worth on the way; records are compared by the cost alone.
    private int weight() {
        return switch (cost) {
            case LENGTH -> 0;
            case MULTIPLICATIONS -> 5;
            case INVERSIONS -> 12;
        };
    }

    private final class Walk {
        private final boolean guessing;
        private final List<Candidate> records = new ArrayList<>();
        private Candidate current;
        private Candidate confirmed;
        private Candidate best;
        private Column @Nullable [] columns;
        private int guesses;

        Walk(Candidate start, boolean guessing) {
            this.guessing = guessing;
            this.current = start;
            this.confirmed = start;
            this.best = start;
        }

        void step(double temperature, Budget budget) {
            Circuit circuit = current.circuit();
            budget.spend(10 + circuit.size() / 2);
            int node = random.nextInt(circuit.size());
            int move = random.nextInt(100);
            boolean sampled = move < SAMPLED;
            Optional<Circuit> next;
            if (sampled) {
                columns = columns == null ? samples.batch().evaluate(circuit, budget) : columns;
                next = Resubstitution.find(circuit, samples.batch(), columns, node, scratch, random, budget)
                        .filter(shape -> guessing || RingProof.equal(circuit, node, shape, budget))
                        .map(shape -> Edits.replace(circuit, node, shape, hole -> hole));
            } else {
                next = move < 100 - REORDERED ? laws.rewrite(circuit, node, random) : reorder(circuit, node, move);
            }
            if (next.isPresent()) {
                consider(
                        next.get(),
                        sampled && guessing,
                        energy(current) - temperature * StrictMath.log(random.nextDouble()),
                        budget);
            }
        }

        private Optional<Circuit> reorder(Circuit circuit, int node, int move) {
            if (move == 99) {
                return Optional.of(Schedules.depthFirst(circuit, unused -> random.nextInt(8) == 0));
            }
            int reach = 2 << random.nextInt(5);
            int place = node + random.nextInt(-reach, reach + 1);
            return circuit.isLeaf(node) || place < 0 || Math.max(node, place) >= circuit.root()
                    ? Optional.empty()
                    : Optional.of(Edits.move(circuit, node, place));
        }

        private void consider(Circuit circuit, boolean guessed, double bound, Budget budget) {
            // More gates seldom make fewer instructions, unless many of those only copy and recompute.
            int overhead = current.code().steps() - current.circuit().size();
            double growth = circuit.size() - current.circuit().size() - (bound - energy(current));
            if (growth > SLACK + overhead / 8.0 + 2 * weight() || circuit.equals(current.circuit())) {
                return;
            }
            Candidate next = Allocator.allocate(
                            circuit, current.code().room(), (long) Math.min(bound, Integer.MAX_VALUE), budget)
                    .map(code -> new Candidate(circuit, code))
                    .orElse(null);
            if (next == null || energy(next) > bound) {
                return;
            }
            current = next;
            columns = null;
            guesses += guessed ? 1 : 0;
            boolean cheapest = order.compare(next, best) < 0;
            if (cheapest || guesses >= GUESSES_BETWEEN_CHECKS) {
                boolean right = guesses == 0 || samples.confirm(circuit, budget);
                guesses = 0;
                confirmed = right ? next : confirmed;
                current = confirmed;
                if (right && cheapest) {
                    best = next;
                    records.add(next);
                }
            }
        }
    }
}
