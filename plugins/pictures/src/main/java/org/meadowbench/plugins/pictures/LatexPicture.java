package org.meadowbench.plugins.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meadowbench.pga.threads.ThreadGraph;

/** The equations in the paper's symbols, and a TikZ picture, to be included in a document. */
public final class LatexPicture extends LaidOutPicture {
    // Makes the figure's font 10 pt.
    private static final double POINTS_A_UNIT = 0.72;

    @Override
    public String name() {
        return "latex";
    }

    @Override
    public String description() {
        return "a thread as LaTeX equations and a TikZ picture";
    }

    @Override
    String draw(Figure figure, ThreadGraph thread) {
        List<String> lines = new ArrayList<>();
        lines.add("% Needs \\usepackage{amsmath,amssymb,tikz}. True replies are solid, false ones dashed.");
        IntFunction<String> names = thread.names();
        lines.add("\\begin{align*}");
        lines.add(IntStream.range(0, thread.size())
                .filter(state -> !names.apply(state).isEmpty())
                .mapToObj(state -> symbol(names.apply(state)) + " &= " + body(thread, names, state))
                .collect(Collectors.joining(" \\\\\n")));
        lines.add("\\end{align*}");
        // TeX cannot measure more than about 16,000 pt.
        double unit = Math.min(POINTS_A_UNIT, 15_000 / Math.max(figure.width(), figure.height()));
        lines.add(String.format(
                Locale.ROOT, "\\begin{tikzpicture}[x=%1$.3fpt, y=-%1$.3fpt, >=latex, inner sep=0pt]", unit));
        figure.nodes().forEach(node -> node(node, lines));
        for (Figure.Arrow arrow : figure.arrows()) {
            lines.add("\\draw[->" + (arrow.reply() == Figure.Reply.FALSE ? ", dashed" : "") + "] "
                    + path(arrow.points()));
        }
        lines.add("\\end{tikzpicture}");
        return String.join("\n", lines);
    }

    private static void node(Figure.Node node, List<String> lines) {
        String text = node.shape() == Figure.Shape.REFERENCE
                ? "$" + symbol(node.text()) + "$"
                : typeset(node.shape(), node.text());
        lines.add("\\node at " + point(node.centre()) + " {" + text + "};");
        node.brackets().forEach(bracket -> lines.add("\\draw " + path(bracket)));
        if (!node.name().isEmpty()) {
            lines.add("\\node[left] at "
                    + point(new Figure.Point(node.left(), node.centre().y())) + " {$" + symbol(node.name()) + "$:};");
        }
    }

    // An equation holds few actions, which bounds this recursion.
    private static String body(ThreadGraph thread, IntFunction<String> names, int state) {
        Figure.Shape shape = States.shape(thread, state);
        String text = typeset(shape, States.text(thread, state));
        return switch (shape) {
            case END, REFERENCE -> text;
            case PREFIX -> text + " \\circ " + operand(thread, names, thread.onTrue(state));
            case BRANCH ->
                operand(thread, names, thread.onTrue(state)) + " \\unlhd " + text + " \\unrhd "
                        + operand(thread, names, thread.onFalse(state));
        };
    }

    private static String operand(ThreadGraph thread, IntFunction<String> names, int state) {
        if (!names.apply(state).isEmpty()) {
            return symbol(names.apply(state));
        }
        String body = body(thread, names, state);
        return States.shape(thread, state) == Figure.Shape.BRANCH ? "(" + body + ")" : body;
    }

    private static String symbol(String name) {
        return name.replaceFirst("[0-9]+", "_{$0}");
    }

    private static String typeset(Figure.Shape shape, String text) {
        StringBuilder escaped = new StringBuilder(shape == Figure.Shape.END ? "\\textsf{" : "\\texttt{");
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            escaped.append("\\{}$&#^_%~".indexOf(c) >= 0 ? "\\symbol{" + (int) c + "}" : String.valueOf(c));
        }
        return escaped.append('}').toString();
    }

    private static String path(List<Figure.Point> points) {
        return points.stream().map(LatexPicture::point).collect(Collectors.joining(" -- ", "", ";"));
    }

    private static String point(Figure.Point point) {
        return "(" + Figure.number(point.x()) + "," + Figure.number(point.y()) + ")";
    }
}
