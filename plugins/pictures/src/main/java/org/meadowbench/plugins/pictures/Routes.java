package org.meadowbench.plugins.pictures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.pga.threads.ThreadGraph;

/**
 * Chooses the edges that are drawn all the way. Where more than a few would run side by side, the longest end in the
 * name of their target instead, which keeps a tangled thread readable and its layout quick. Quadratic.
 */
final class Routes {
    private static final int MOST_SIDE_BY_SIDE = 3;

    private record Edge(int from, int to) {
        int span() {
            return Math.abs(to - from);
        }
    }

    private final BitSet joins = new BitSet();
    private final Set<Edge> cut = new HashSet<>();

    Routes(ThreadGraph thread) {
        List<Edge> edges = IntStream.range(0, thread.size())
                .boxed()
                .flatMap(state ->
                        Stream.of(new Edge(state, thread.onTrue(state)), new Edge(state, thread.onFalse(state))))
                .distinct()
                .filter(edge -> thread.kind(edge.to) == ThreadGraph.Kind.ACTION)
                .sorted(Comparator.comparingInt(Edge::span))
                .toList();
        BitSet reached = new BitSet();
        int[] passing = new int[thread.size()];
        for (Edge edge : edges) {
            // The shortest edge down to each state always stays, so the picture holds together.
            if (edge.from < edge.to && !reached.get(edge.to)) {
                reached.set(edge.to);
                continue;
            }
            joins.set(edge.to);
            int first = Math.min(edge.from, edge.to);
            int end = first + edge.span();
            if (Arrays.stream(passing, first, end).anyMatch(count -> count == MOST_SIDE_BY_SIDE)) {
                cut.add(edge);
            } else {
                IntStream.range(first, end).forEach(state -> passing[state]++);
            }
        }
    }

    /** Whether a state with an action can be reached in two ways. S and D are drawn anew at each use. */
    boolean isJoin(int state) {
        return joins.get(state);
    }

    boolean isCut(int from, int to) {
        return cut.contains(new Edge(from, to));
    }
}
