package org.meadowbench.plugins.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.meadowbench.pga.threads.ThreadGraph;

/**
 * States that are drawn one above the other and laid out as one box: action prefixes in a row, down to a branch, S, D
 * or a state that can also be reached from elsewhere.
 */
final class Column {
    private static final double ROW_GAP = 12;
    private static final double ROW = Figure.NODE_HEIGHT + ROW_GAP;
    private static final int LONGEST_TEXT = 60;
    private static final int NO_STATE = -1;

    private record Row(int state, Figure.Shape shape, String text, String name) {
        double halfWidth() {
            return Figure.Node.halfWidth(text);
        }

        double nameWidth() {
            return name.isEmpty() ? 0 : (name.length() + 1) * Figure.CHARACTER_WIDTH + 2;
        }
    }

    private final List<Row> rows = new ArrayList<>();

    private Column() {}

    static Column from(int first, ThreadGraph thread, IntFunction<String> names, Routes routes) {
        Column column = new Column();
        int state = first;
        do {
            column.rows.add(new Row(
                    state, States.shape(thread, state), shortened(States.text(thread, state)), names.apply(state)));
            state = thread.onTrue(state);
        } while (column.lastShape() == Figure.Shape.PREFIX && !routes.isJoin(state));
        return column;
    }

    static Column reference(String name) {
        Column column = new Column();
        column.rows.add(new Row(NO_STATE, Figure.Shape.REFERENCE, name, ""));
        return column;
    }

    int lastState() {
        return last().state;
    }

    Figure.Shape lastShape() {
        return last().shape;
    }

    /** How far the states' common centre line is from the left side, names included. */
    double axis() {
        return rows.stream()
                .mapToDouble(row -> row.halfWidth() + row.nameWidth())
                .max()
                .orElseThrow();
    }

    double width() {
        return axis() + rows.stream().mapToDouble(Row::halfWidth).max().orElseThrow();
    }

    double height() {
        return rows.size() * ROW - ROW_GAP;
    }

    /** Where an arrow leaves the bottom, from the left side: true to the left and false to the right. */
    double exit(Figure.Reply reply) {
        int side = reply == Figure.Reply.TRUE ? -1 : reply == Figure.Reply.FALSE ? 1 : 0;
        return axis() + side * (last().halfWidth() - 7);
    }

    void draw(double left, double top, List<Figure.Node> nodes, List<Figure.Arrow> arrows) {
        double x = left + axis();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            double y = top + index * ROW;
            nodes.add(new Figure.Node(row.shape, row.text, row.name, new Figure.Point(x, y + Figure.NODE_HEIGHT / 2)));
            if (index > 0) {
                arrows.add(new Figure.Arrow(
                        Figure.Reply.ANY, List.of(new Figure.Point(x, y - ROW_GAP), new Figure.Point(x, y))));
            }
        }
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }

    private static String shortened(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_TEXT;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
    }
}
