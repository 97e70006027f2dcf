package org.meadowbench.strategies.internal.samples;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;

/**
 * The values of one function at sample points, in two tiers: a few points on which rewrites are looked for, and many
 * against which the outcome is checked. A point that refutes a circuit joins the few.
 */
public final class Samples {
    private static final int GENERIC = 128;
    private static final int TIED = 256;
    private static final int ROOTS = 240;
    private static final int IN_SMALL_FIELDS = 512;
    private static final int FIRST_FEW = 40;
    private static final int MOST_FEW = 192;

    private final Circuit source;
    private final boolean ordered;
    private final SmallFields small = new SmallFields();
    private final List<Point> few = new ArrayList<>();
    private final List<Point> many = new ArrayList<>();
    private Tier quick;
    private Tier thorough;
    private int replaced;

    private record Tier(Batch batch, Column expected) {}

    public Samples(Circuit source, Theory theory, Budget budget) {
        this.source = source;
        this.ordered = theory.isOrdered();
        theory.models().forEach(small::include);
        PointSource points = new PointSource(source, small, ordered);
        List<SmallFields.Field> fields = small.fields();
        // Rationals stand in for every large field, unless the theory has one small characteristic.
        if (fields.isEmpty() || !theory.isUnit(BigInteger.valueOf(Residues.PRIME))) {
            Stream.generate(points::generic).limit(GENERIC).forEach(many::add);
            few.addAll(many.subList(0, FIRST_FEW / 4));
            Stream.generate(points::tied).limit(TIED).forEach(many::add);
            many.addAll(points.roots(ROOTS, budget));
        }
        for (int i = 0; i < IN_SMALL_FIELDS && !fields.isEmpty(); i++) {
            many.add(points.in(fields.get(i % fields.size())));
        }
        this.thorough = tier(many, budget);
        few.addAll(varied(thorough.batch(), budget));
        this.quick = tier(few, budget);
    }

    /** The few points. */
    public Batch batch() {
        return quick.batch();
    }

    /** Whether a column of {@link #batch} is that of the function. */
    public boolean matches(Column result) {
        return Arrays.equals(result.exact, quick.expected().exact);
    }

    /** Whether the circuit is right at all the points. */
    public boolean confirm(Circuit circuit, Budget budget) {
        Column result = thorough.batch().evaluate(circuit, budget)[circuit.root()];
        int lane = Arrays.mismatch(result.exact, thorough.expected().exact);
        if (lane >= 0) {
            promote(thorough.batch().point(lane), budget);
        }
        return lane < 0;
    }

    /** Adds a counterexample that a prover found; false where its values are beyond these samples. */
    public <E> boolean learn(Witness<E> witness, Budget budget) {
        SmallFields.Field field = small.include(witness.meadow()).orElse(null);
        Point point = new Point(
                field == null ? Point.RATIONAL : field.first(), source.symbols().size());
        for (int node = 0; node < source.size(); node++) {
            if (source.gate(node) == Gate.INPUT) {
                int symbol = source.label(node);
                Meadow<E> meadow = witness.meadow();
                String value = meadow.format(
                        witness.inputs().getOrDefault(source.symbols().input(symbol), meadow.zero()));
                if (field != null && field.elements().contains(value)) {
                    point.exact[symbol] = field.first() + field.elements().indexOf(value);
                } else if (meadow.elements().isEmpty() && value.matches("-?[0-9]{1,18}(/[0-9]{1,18})?")) {
                    String[] parts = (value + "/1").split("/", -1);
                    point.set(symbol, Long.parseLong(parts[0]), Long.parseLong(parts[1]));
                } else {
                    return false;
                }
            }
        }
        many.add(point);
        thorough = tier(many, budget);
        promote(point, budget);
        return true;
    }

    private void promote(Point point, Budget budget) {
        if (few.size() < MOST_FEW) {
            few.add(point);
        } else {
            few.set(FIRST_FEW + replaced++ % (MOST_FEW - FIRST_FEW), point);
        }
        quick = tier(few, budget);
    }

    private Tier tier(List<Point> points, Budget budget) {
        Batch batch = new Batch(points, small, ordered, ordered);
        return new Tier(batch, batch.evaluate(source, budget)[source.root()]);
    }

    // Points that differ in which gates are zero or negative, spread over the whole batch.
    private List<Point> varied(Batch batch, Budget budget) {
        Column[] columns = batch.evaluate(source, budget);
        Map<Long, Point> byPattern = new LinkedHashMap<>();
        for (int lane = 0; lane < batch.lanes(); lane++) {
            long pattern = batch.point(lane).field;
            for (Column column : columns) {
                boolean negative = ordered && column.approximately(lane) < 0;
                pattern = 31 * pattern + (batch.isZero(lane, column.at(lane)) ? 0 : negative ? 1 : 2);
            }
            byPattern.putIfAbsent(pattern, batch.point(lane));
        }
        List<Point> distinct = new ArrayList<>(byPattern.values());
        Collections.shuffle(distinct, new Random(0));
        return distinct.subList(0, Math.min(distinct.size(), FIRST_FEW - few.size()));
    }
}
