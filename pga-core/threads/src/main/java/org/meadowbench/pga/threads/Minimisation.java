package org.meadowbench.pga.threads;

import java.util.Arrays;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.syntax.internal.Ints;

/**
 * The quotient of a thread by bisimilarity, by Hopcroft's algorithm. Every block splits the others once by each reply,
 * and only the smaller part of a split is a new block, so a state takes part O(log n) times.
 */
final class Minimisation extends Shape {
    private static final int NONE = -1;

    private final ThreadGraph thread;
    private final int[] classes;
    private final int[] representatives;

    Minimisation(ThreadGraph thread, Budget budget) {
        this.thread = thread;
        Partition partition = refine(thread, budget);
        this.classes = partition.blocks();
        this.representatives = new int[partition.count()];
        Arrays.setAll(representatives, block -> partition.member(block, 0));
    }

    @Override
    List<String> actions() {
        return thread.actions();
    }

    @Override
    int size() {
        return representatives.length;
    }

    @Override
    int start() {
        return classes[ThreadGraph.START];
    }

    @Override
    int label(int state) {
        return thread.actionIndex(representatives[state]);
    }

    @Override
    int next(int state, boolean reply) {
        return classes[thread.next(representatives[state], reply)];
    }

    private static Partition refine(ThreadGraph thread, Budget budget) {
        Partition partition = new Partition(
                thread.size(), thread.actions().size() - DEADLOCK, state -> thread.actionIndex(state) - DEADLOCK);
        Predecessors[] byReply = {new Predecessors(thread, true), new Predecessors(thread, false)};
        // Marking reorders blocks, the splitter among them, so its predecessors are gathered first.
        Ints gathered = new Ints();
        for (int block = 0; block < partition.count() && partition.count() < thread.size(); block++) {
            for (Predecessors predecessors : byReply) {
                for (int index = 0; index < partition.size(block); index++) {
                    predecessors.addTo(gathered, partition.member(block, index));
                }
                budget.spend(1L + gathered.size());
                while (!gathered.isEmpty()) {
                    partition.mark(gathered.removeLast());
                }
                partition.split();
            }
        }
        return partition;
    }

    /** The edges of one reply, backwards, as linked lists. */
    private static final class Predecessors {
        private final int[] first;
        private final int[] following;

        Predecessors(ThreadGraph thread, boolean reply) {
            first = new int[thread.size()];
            following = new int[thread.size()];
            Arrays.fill(first, NONE);
            for (int state = 0; state < first.length; state++) {
                int successor = thread.next(state, reply);
                following[state] = first[successor];
                first[successor] = state;
            }
        }

        void addTo(Ints found, int state) {
            for (int predecessor = first[state]; predecessor != NONE; predecessor = following[predecessor]) {
                found.add(predecessor);
            }
        }
    }
}
