package org.meadowbench.strategies.internal.search;

import static org.meadowbench.strategies.internal.search.Expressions.KEYS;
import static org.meadowbench.strategies.internal.search.Expressions.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;
import org.meadowbench.strategies.internal.samples.Batch;
import org.meadowbench.strategies.internal.samples.Column;

/**
 * Looks for another way to compute a gate from the circuit's other gates, that agrees with it at the sample points
 * where its value matters. This one move finds idle guards, dead branches, cases that agree and shared subterms. What
 * it finds is a guess. Quadratic in the {@link #NEIGHBOURS}, by meeting in the middle.
 */
final class Resubstitution {
    private static final int NEIGHBOURS = 10;
    private static final int MOST_GATES = 512;
    private static final int MOST_CHECKS = 12;
    private static final int MOST_MATCHES = 6;

    /** A column to make, and the operation that turns it into the target's. */
    private record Aim(Column column, UnaryOperator<Shape> wrap, int gates) {}

    private final Circuit circuit;
    private final Batch batch;
    private final Column[] columns;
    private final int target;
    private final Expressions expressions;
    private final SplittableRandom random;
    private final Window window;
    private final int[] lanes;
    private final int[] keyLanes = new int[KEYS];
    private final int[] key = new int[KEYS];
    private @Nullable Shape best;
    private double bestCost;
    private int checks;

    private Resubstitution(
            Circuit circuit, Batch batch, Column[] columns, int target, Expressions scratch, SplittableRandom random) {
        this.circuit = circuit;
        this.batch = batch;
        this.columns = columns;
        this.target = target;
        this.expressions = scratch;
        this.random = random;
        this.window = new Window(circuit, target);
        this.lanes = window.lanesThatMatter(batch, columns);
        this.bestCost = window.freed() + 2.5;
    }

    /** Another way to compute the gate, which is seldom longer; its holes are gates of the circuit. */
    static Optional<Shape> find(
            Circuit circuit,
            Batch batch,
            Column[] columns,
            int target,
            Expressions scratch,
            SplittableRandom random,
            Budget budget) {
        Resubstitution search = new Resubstitution(circuit, batch, columns, target, scratch, random);
        search.run();
        budget.spend(100 + scratch.size() + 2L * circuit.size() + search.checks * (10L + batch.lanes() / 2));
        return Optional.ofNullable(search.best);
    }

    private void run() {
        expressions.clear();
        if (Arrays.stream(lanes).allMatch(lane -> batch.isZero(lane, columns[target].at(lane)))) {
            best = Shape.Constant.ZERO;
            return;
        }
        chooseKeyLanes();
        int[] near = window.neighbours(NEIGHBOURS, random);
        int count = near.length + 1;
        // For neighbour i, the last being 1: its literal, that of its negation and that of its inverse.
        int[] plain = new int[count];
        int[] negated = new int[count];
        int[] inverted = new int[count];
        for (int i = 0; i < count; i++) {
            Shape shape = i < near.length ? new Shape.Hole(near[i]) : Shape.Constant.ONE;
            Column column = shape.evaluate(batch, columns);
            long keeps = i < near.length ? window.keeps(near[i]) : 0;
            int own = i < near.length ? 0 : 1;
            plain[i] = literal(shape, column, false, own, keeps);
            negated[i] = literal(new Shape.Unary(Gate.NEGATE, shape), column, true, own + 1, keeps);
            inverted[i] = literal(new Shape.Unary(Gate.INVERT, shape), batch.invert(column), false, own + 1, keeps);
        }
        addDistantGates(near);
        int firstPair = expressions.size();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                if (j <= i) {
                    pair(false, plain[i], plain[j]);
                }
                if (j != i) {
                    pair(false, plain[i], negated[j]);
                }
                if (i < near.length && j < near.length) {
                    pair(true, plain[i], inverted[j]);
                    if (j <= i) {
                        pair(true, plain[i], plain[j]);
                    }
                }
            }
        }
        meet(plain, negated, inverted, firstPair);
        matchZerosAndSigns(plain, firstPair);
    }

    private void meet(int[] plain, int[] negated, int[] inverted, int firstPair) {
        Column wanted = columns[target];
        List<Aim> aims = List.of(
                new Aim(wanted, shape -> shape, 0),
                new Aim(batch.apply(Gate.NEGATE, wanted, wanted), shape -> new Shape.Unary(Gate.NEGATE, shape), 1),
                new Aim(batch.invert(wanted), shape -> new Shape.Unary(Gate.INVERT, shape), 1));
        for (Aim aim : aims) {
            Arrays.setAll(key, i -> aim.column().at(keyLanes[i]));
            lookUp(aim, Gate.ADD, NONE);
            for (int i = 0; i < plain.length; i++) {
                lookUpSummand(aim, plain[i]);
                lookUpSummand(aim, negated[i]);
                if (i < plain.length - 1) {
                    lookUpFactor(aim, plain[i], inverted[i]);
                    lookUpFactor(aim, inverted[i], plain[i]);
                }
            }
        }
        for (int pair = firstPair; pair < expressions.size() && window.freed() > 2; pair++) {
            lookUpSummand(aims.get(0), pair);
        }
    }

    // A sign or a pseudo unit can be taken of anything that has the same signs or zeros.
    private void matchZerosAndSigns(int[] plain, int firstPair) {
        int right = circuit.right(target);
        boolean sign = batch.isOrdered() && circuit.gate(target) == Gate.SIGN;
        boolean unit = circuit.gate(target) == Gate.MULTIPLY
                && circuit.gate(right) == Gate.INVERT
                && circuit.left(right) == circuit.left(target);
        if (!sign && !unit) {
            return;
        }
        for (int i = 0; i < 3 * MOST_CHECKS; i++) {
            int expression = i < plain.length ? plain[i] : firstPair + random.nextInt(expressions.size() - firstPair);
            Shape shape = expressions.shape(expression);
            checks = Math.min(checks, MOST_CHECKS - 1);
            double cost =
                    expressions.gates(expression) + Long.bitCount(expressions.keeps(expression)) + random.nextDouble();
            offer(
                    sign
                            ? new Shape.Unary(Gate.SIGN, shape)
                            : new Shape.Binary(Gate.MULTIPLY, shape, new Shape.Unary(Gate.INVERT, shape)),
                    cost + (sign ? 1 : 2));
        }
    }

    // Where the target is not zero none of its factors is, and in a large field few values agree by chance.
    private void chooseKeyLanes() {
        for (int i = 0; i < KEYS; i++) {
            int bestMerit = -1;
            for (int tries = 0; tries < 8; tries++) {
                int lane = lanes[random.nextInt(lanes.length)];
                int value = columns[target].at(lane);
                boolean repeats = (i > 0 && keyLanes[0] == lane) || (i > 1 && keyLanes[1] == lane);
                int merit = (batch.isZero(lane, value) ? 0 : 8)
                        + (repeats ? 0 : 4)
                        + (batch.isRational(lane) ? 2 : 0)
                        + (batch.isGeneric(lane) ? 1 : 0);
                if (merit > bestMerit) {
                    bestMerit = merit;
                    keyLanes[i] = lane;
                }
            }
        }
    }

    private void addDistantGates(int[] near) {
        boolean[] added = new boolean[circuit.size()];
        for (int node : near) {
            added[node] = true;
        }
        int first = Math.max(0, target - MOST_GATES / 2);
        for (int node = first; node < Math.min(circuit.size(), first + MOST_GATES); node++) {
            if (window.isUsable(node) && !added[node]) {
                literal(new Shape.Hole(node), columns[node], false, 0, window.keeps(node));
            }
        }
    }

    private int literal(Shape shape, Column column, boolean negate, int gates, long keeps) {
        for (int i = 0; i < KEYS; i++) {
            key[i] = negate ? batch.negate(keyLanes[i], column.at(keyLanes[i])) : column.at(keyLanes[i]);
        }
        return expressions.addLiteral(shape, key, gates, keeps);
    }

    private void pair(boolean product, int first, int second) {
        for (int i = 0; i < KEYS; i++) {
            int left = expressions.value(first, i);
            int right = expressions.value(second, i);
            key[i] = product ? batch.multiply(keyLanes[i], left, right) : batch.add(keyLanes[i], left, right);
        }
        expressions.addPair(product, first, second, key);
    }

    private void lookUpSummand(Aim aim, int known) {
        for (int i = 0; i < KEYS; i++) {
            int lane = keyLanes[i];
            key[i] = batch.add(lane, aim.column().at(lane), batch.negate(lane, expressions.value(known, i)));
        }
        lookUp(aim, Gate.ADD, known);
    }

    private void lookUpFactor(Aim aim, int known, int inverse) {
        for (int i = 0; i < KEYS; i++) {
            key[i] = batch.multiply(keyLanes[i], aim.column().at(keyLanes[i]), expressions.value(inverse, i));
        }
        lookUp(aim, Gate.MULTIPLY, known);
    }

    private void lookUp(Aim aim, Gate gate, int known) {
        int found = expressions.find(key);
        for (int matches = 0; found != NONE && matches < MOST_MATCHES; matches++) {
            int gates = aim.gates() + expressions.gates(found) + (known == NONE ? 0 : 1 + expressions.gates(known));
            long keeps = expressions.keeps(found) | (known == NONE ? 0 : expressions.keeps(known));
            // The noise lets the search wander among forms of about the same size.
            double cost = gates + Long.bitCount(keeps) + 2 * random.nextDouble();
            if (cost < bestCost) {
                Shape shape = expressions.shape(found);
                offer(
                        aim.wrap()
                                .apply(known == NONE ? shape : new Shape.Binary(gate, expressions.shape(known), shape)),
                        cost);
            }
            found = expressions.next(found, key);
        }
    }

    private void offer(Shape shape, double cost) {
        if (cost >= bestCost || checks >= MOST_CHECKS || shape.spells(circuit, target)) {
            return;
        }
        checks++;
        Column column = shape.evaluate(batch, columns);
        for (int lane : lanes) {
            if (column.at(lane) != columns[target].at(lane)) {
                return;
            }
        }
        best = shape;
        bestCost = cost;
    }
}
