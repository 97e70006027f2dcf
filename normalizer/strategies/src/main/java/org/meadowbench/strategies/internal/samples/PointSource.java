package org.meadowbench.strategies.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;

/** Draws points that take every branch: with zeros and ties, in small fields, and at the roots of a circuit's sums. */
final class PointSource {
    private static final int ROOT_ROUNDS = 6;
    private static final int[] SPREADS = {1, 2, 3, 6};

    private final Circuit circuit;
    private final SmallFields small;
    private final boolean ordered;
    private final int symbols;
    private final Random random = new Random(0);

    PointSource(Circuit circuit, SmallFields small, boolean ordered) {
        this.circuit = circuit;
        this.small = small;
        this.ordered = ordered;
        this.symbols = circuit.symbols().size();
    }

    /** Rationals that are in no special position, some of them large or small. */
    Point generic() {
        Point point = new Point(Point.RATIONAL, symbols);
        boolean wide = random.nextInt(3) == 0;
        for (int symbol = 0; symbol < symbols; symbol++) {
            long numerator = random.nextInt(-3000, 3001);
            long scale = wide ? 1L << random.nextInt(10) : 1;
            boolean up = random.nextBoolean();
            point.set(symbol, up ? numerator * scale : numerator, up ? 997 : 997 * scale);
        }
        point.generic = true;
        return point;
    }

    Point tied() {
        Point point = random.nextInt(3) == 0 ? generic() : new Point(Point.RATIONAL, symbols);
        point.generic = false;
        int spread = SPREADS[random.nextInt(SPREADS.length)];
        for (int symbol = 0; symbol < symbols; symbol++) {
            if (point.exact[symbol] == 0 || random.nextBoolean()) {
                point.set(symbol, random.nextInt(-spread, spread + 1), random.nextInt(6) == 0 ? 2 : 1);
            }
        }
        return point;
    }

    Point in(SmallFields.Field field) {
        Point point = new Point(field.first(), symbols);
        boolean sparse = random.nextInt(3) == 0;
        Arrays.setAll(
                point.exact,
                symbol -> sparse && random.nextInt(3) == 0
                        ? small.zero(field.first())
                        : field.first() + random.nextInt(field.size()));
        return point;
    }

    /**
     * Points at and beside which some sum of the circuit is zero. A secant step in one input finds the root exactly where
     * the sum is linear in it; each round starts from the last, so that several sums come to be zero at once.
     */
    List<Point> roots(int count, Budget budget) {
        int[] sums = nodes(Gate.ADD);
        int[] inputs = Arrays.stream(nodes(Gate.INPUT)).map(circuit::label).toArray();
        List<Point> found = new ArrayList<>();
        List<Point> starts =
                Stream.generate(this::generic).limit(count / ROOT_ROUNDS).toList();
        for (int round = 0; round < ROOT_ROUNDS && sums.length > 0 && inputs.length > 0; round++) {
            int[] moved = new int[starts.size()];
            Arrays.setAll(moved, lane -> inputs[random.nextInt(inputs.length)]);
            List<Point> shifted = new ArrayList<>();
            for (int lane = 0; lane < moved.length; lane++) {
                shifted.add(shift(starts.get(lane), moved[lane], 1));
            }
            Column[] here = new Batch(starts, small, ordered, true).evaluate(circuit, budget);
            Column[] there = new Batch(shifted, small, ordered, true).evaluate(circuit, budget);
            List<Point> next = new ArrayList<>();
            for (int lane = 0; lane < moved.length; lane++) {
                int sum = sums[random.nextInt(sums.length)];
                for (int i = 0; i < 8 && here[sum].at(lane) == there[sum].at(lane); i++) {
                    sum = sums[random.nextInt(sums.length)];
                }
                Point root = secant(starts.get(lane), moved[lane], here[sum], there[sum], lane);
                found.add(root);
                if (ordered) {
                    found.add(shift(root, moved[lane], random.nextBoolean() ? 1 : -1));
                }
                next.add(random.nextInt(4) == 0 ? tied() : root);
            }
            starts = next;
        }
        return found;
    }

    private static Point shift(Point point, int symbol, int direction) {
        int step = Residues.multiply(Residues.of(direction), Residues.invert(1024));
        return point.with(
                symbol, Residues.add(point.exact[symbol], step), point.approximate[symbol] + direction / 1024.0);
    }

    private Point secant(Point start, int symbol, Column here, Column there, int lane) {
        int fall = Residues.add(here.at(lane), Residues.negate(there.at(lane)));
        int step = Residues.multiply(here.at(lane), Residues.invert(Residues.multiply(fall, 1024)));
        double distance = here.approximately(lane) / (here.approximately(lane) - there.approximately(lane)) / 1024;
        return fall == 0 || !(Math.abs(distance) < 1e6)
                ? tied()
                : start.with(symbol, Residues.add(start.exact[symbol], step), start.approximate[symbol] + distance);
    }

    private int[] nodes(Gate gate) {
        return IntStream.range(0, circuit.size())
                .filter(node -> circuit.gate(node) == gate)
                .toArray();
    }
}
