package org.meadowbench.strategies.internal.samples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;

/** Points side by side, each a lane, the rational ones first. A plugin's operation is some fixed function. */
public final class Batch {
    private final List<Point> points;
    private final SmallFields small;
    private final boolean ordered;
    private final int lanes;
    private final int rational;
    private final int approximated;
    private final Column zero;
    private final Column one;
    private final Map<Integer, Column> inputs = new HashMap<>();

    Batch(List<Point> points, SmallFields small, boolean ordered, boolean approximating) {
        this.points = points.stream()
                .sorted(Comparator.comparing(point -> point.field != Point.RATIONAL))
                .toList();
        this.small = small;
        this.ordered = ordered;
        this.lanes = points.size();
        this.rational = (int)
                points.stream().filter(point -> point.field == Point.RATIONAL).count();
        this.approximated = approximating ? rational : 0;
        this.zero = new Column(lanes, approximated);
        this.one = new Column(lanes, approximated);
        Arrays.fill(one.approximate, 1);
        for (int lane = 0; lane < lanes; lane++) {
            zero.exact[lane] = lane < rational ? 0 : small.zero(point(lane).field);
            one.exact[lane] = lane < rational ? 1 : small.one(point(lane).field);
        }
    }

    public int lanes() {
        return lanes;
    }

    public boolean isOrdered() {
        return ordered;
    }

    /** Whether the lane has so many values that two are seldom equal by chance. */
    public boolean isRational(int lane) {
        return lane < rational;
    }

    /** Whether the lane's point was drawn without zeros and ties. */
    public boolean isGeneric(int lane) {
        return point(lane).generic;
    }

    public Column one() {
        return one;
    }

    public boolean isZero(int lane, int value) {
        return value == zero.exact[lane];
    }

    public int add(int lane, int left, int right) {
        return lane < rational ? Residues.add(left, right) : small.add(left, right);
    }

    public int multiply(int lane, int left, int right) {
        return lane < rational ? Residues.multiply(left, right) : small.multiply(left, right);
    }

    public int negate(int lane, int value) {
        return lane < rational ? Residues.negate(value) : small.negate(value);
    }

    /** The sign of a rational, as a residue. */
    public static int sign(int residue, double approximation) {
        return residue == 0 ? 0 : approximation < 0 ? Residues.PRIME - 1 : 1;
    }

    /** A column for each gate. */
    public Column[] evaluate(Circuit circuit, Budget budget) {
        budget.spend(circuit.size() * (2L + lanes / 8));
        Column[] columns = new Column[circuit.size()];
        for (int node = 0; node < columns.length; node++) {
            Column left = circuit.isLeaf(node) ? one : columns[circuit.left(node)];
            Column right = circuit.right(node) == Circuit.NONE ? left : columns[circuit.right(node)];
            columns[node] = switch (circuit.gate(node)) {
                case INPUT -> inputs.computeIfAbsent(circuit.label(node), this::input);
                case APPLY_0, APPLY_1, APPLY_2 -> uninterpreted(circuit.label(node), left, right);
                default -> apply(circuit.gate(node), left, right);
            };
        }
        return columns;
    }

    /** A gate of the meadow's own signature; operands that it does not have are ignored. */
    public Column apply(Gate gate, Column left, Column right) {
        return switch (gate) {
            case ZERO -> zero;
            case ONE -> one;
            case NEGATE -> negate(left);
            case INVERT -> invert(left);
            case SIGN -> ordered ? sign(left) : uninterpreted(-1, left, left);
            case ADD -> add(left, right);
            case MULTIPLY -> multiply(left, right);
            default -> throw new IllegalArgumentException(gate + " has a label");
        };
    }

    public Column invert(Column operand) {
        if (operand.inverse != null) {
            return operand.inverse;
        }
        Column result = new Column(lanes, approximated);
        Residues.invertAll(operand.exact, result.exact, rational);
        for (int lane = rational; lane < lanes; lane++) {
            result.exact[lane] = small.invert(operand.exact[lane]);
        }
        for (int lane = 0; lane < approximated; lane++) {
            result.approximate[lane] = operand.exact[lane] == 0 ? 0 : 1 / operand.approximate[lane];
        }
        operand.inverse = result;
        result.inverse = operand;
        return result;
    }

    Point point(int lane) {
        return points.get(lane);
    }

    private Column input(int symbol) {
        Column result = new Column(lanes, approximated);
        Arrays.setAll(result.exact, lane -> point(lane).exact[symbol]);
        Arrays.setAll(result.approximate, lane -> point(lane).approximate[symbol]);
        return result;
    }

    private Column negate(Column operand) {
        Column result = new Column(lanes, approximated);
        for (int lane = 0; lane < lanes; lane++) {
            result.exact[lane] = negate(lane, operand.exact[lane]);
        }
        for (int lane = 0; lane < approximated; lane++) {
            result.approximate[lane] = -operand.approximate[lane];
        }
        return result;
    }

    private Column sign(Column operand) {
        Column result = new Column(lanes, approximated);
        for (int lane = 0; lane < approximated; lane++) {
            result.exact[lane] = sign(operand.exact[lane], operand.approximate[lane]);
            result.approximate[lane] = result.exact[lane] > 1 ? -1 : result.exact[lane];
        }
        return result;
    }

    private Column add(Column left, Column right) {
        Column result = new Column(lanes, approximated);
        for (int lane = 0; lane < lanes; lane++) {
            result.exact[lane] = add(lane, left.exact[lane], right.exact[lane]);
        }
        for (int lane = 0; lane < approximated; lane++) {
            result.approximate[lane] = result.exact[lane] == 0 ? 0 : left.approximate[lane] + right.approximate[lane];
        }
        return result;
    }

    private Column multiply(Column left, Column right) {
        Column result = new Column(lanes, approximated);
        for (int lane = 0; lane < lanes; lane++) {
            result.exact[lane] = multiply(lane, left.exact[lane], right.exact[lane]);
        }
        for (int lane = 0; lane < approximated; lane++) {
            result.approximate[lane] = left.approximate[lane] * right.approximate[lane];
        }
        return result;
    }

    private Column uninterpreted(int label, Column left, Column right) {
        Column result = new Column(lanes, approximated);
        for (int lane = 0; lane < lanes; lane++) {
            long seed = (label * 0x9E3779B97F4A7C15L + left.exact[lane]) * 0xBF58476D1CE4E5B9L + right.exact[lane];
            int number = (int) ((seed * 0x94D049BB133111EBL) >> 48);
            result.exact[lane] = lane < rational ? Residues.of(number) : (number < 0 ? zero : one).exact[lane];
            if (lane < approximated) {
                result.approximate[lane] = number;
            }
        }
        return result;
    }
}
