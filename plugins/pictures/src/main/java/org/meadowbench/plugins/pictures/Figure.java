package org.meadowbench.plugins.pictures;

import java.math.BigDecimal;
import java.util.List;

/** A thread that has been laid out, in points from the top left corner, for any format to draw. */
record Figure(double width, double height, List<Node> nodes, List<Arrow> arrows) {
    static final double FONT_SIZE = 13;
    /** That of the usual monospaced fonts, with a little to spare. */
    static final double CHARACTER_WIDTH = 0.61 * FONT_SIZE;

    static final double NODE_HEIGHT = 20;

    record Point(double x, double y) {}

    enum Shape {
        /** An action whose reply does not matter. */
        PREFIX,
        BRANCH,
        /** S or D. */
        END,
        /** The name of a state that is drawn elsewhere. */
        REFERENCE
    }

    /**
     * A state.
     *
     * @param name that of its equation, which stands to its left; may be empty
     */
    record Node(Shape shape, String text, String name, Point centre) {
        private static final double BRACKET_ROOM = 11;
        private static final double BRACKET_DEPTH = 5;

        static double halfWidth(String text) {
            // East Asian scripts take two columns.
            return text.codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum() * CHARACTER_WIDTH / 2 + BRACKET_ROOM;
        }

        double left() {
            return centre.x - halfWidth(text);
        }

        /** The lines of its two brackets. */
        List<List<Point>> brackets() {
            return shape == Shape.END || shape == Shape.REFERENCE ? List.of() : List.of(bracket(-1), bracket(1));
        }

        private List<Point> bracket(int side) {
            double outer = centre.x + side * (halfWidth(text) - 2);
            double inner = outer - side * BRACKET_DEPTH;
            double top = centre.y - NODE_HEIGHT / 2 + 2;
            double bottom = centre.y + NODE_HEIGHT / 2 - 2;
            return shape == Shape.BRANCH
                    ? List.of(new Point(inner, top), new Point(outer, centre.y), new Point(inner, bottom))
                    : List.of(
                            new Point(inner, top),
                            new Point(outer, top),
                            new Point(outer, bottom),
                            new Point(inner, bottom));
        }
    }

    /** The replies on which an arrow is followed. */
    enum Reply {
        ANY,
        TRUE,
        FALSE
    }

    record Arrow(Reply reply, List<Point> points) {}

    /** A coordinate as text, the same in every locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
