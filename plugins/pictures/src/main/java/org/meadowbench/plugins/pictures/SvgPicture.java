package org.meadowbench.plugins.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.threads.ThreadGraph;

/** A self-contained SVG image. It has no ids and no style sheet, so several can stand in one page. */
public final class SvgPicture extends LaidOutPicture {
    private static final double LEGEND_HEIGHT = 26;
    private static final double LEGEND_WIDTH = 190;
    private static final double BASELINE = 0.34 * Figure.FONT_SIZE;

    @Override
    public String name() {
        return "svg";
    }

    @Override
    public String description() {
        return "a thread as an SVG image; needs no Graphviz";
    }

    @Override
    String draw(Figure figure, ThreadGraph thread) {
        boolean branches = figure.arrows().stream().anyMatch(arrow -> arrow.reply() != Figure.Reply.ANY);
        String width = Figure.number(Math.max(figure.width(), branches ? LEGEND_WIDTH : 0));
        String height = Figure.number(figure.height() + (branches ? LEGEND_HEIGHT : 0));
        List<String> lines = new ArrayList<>();
        lines.add(
                ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\" role=\"img\""
                                + " font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"%3$s\">")
                        .formatted(width, height, Figure.number(Figure.FONT_SIZE)));
        lines.add("<title>A thread of " + Text.count(thread.size(), "state") + "</title>");
        lines.add("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
        // Where arrows share their last stretch, a solid one must not hide a dashed one.
        figure.arrows().stream()
                .sorted(Comparator.comparing(Figure.Arrow::reply))
                .forEach(arrow -> lines.add(arrow(arrow)));
        figure.nodes().forEach(node -> node(node, lines));
        if (branches) {
            legend(Figure.Reply.TRUE, 12, figure.height() + 8, lines);
            legend(Figure.Reply.FALSE, 100, figure.height() + 8, lines);
        }
        lines.add("</svg>");
        return String.join("\n", lines);
    }

    private static void node(Figure.Node node, List<String> lines) {
        String style =
                switch (node.shape()) {
                    case END -> " font-weight=\"bold\"";
                    case REFERENCE -> " fill=\"#666\"";
                    case PREFIX, BRANCH -> "";
                };
        lines.add(text(node.centre().x(), node.centre().y(), "text-anchor=\"middle\"" + style, node.text()));
        node.brackets().forEach(bracket -> lines.add(line(bracket, "stroke=\"black\"")));
        if (!node.name().isEmpty()) {
            lines.add(text(node.left() - 1, node.centre().y(), "text-anchor=\"end\" fill=\"#666\"", node.name() + ":"));
        }
    }

    private static void legend(Figure.Reply reply, double x, double y, List<String> lines) {
        lines.add(arrow(new Figure.Arrow(reply, List.of(new Figure.Point(x, y), new Figure.Point(x + 30, y)))));
        lines.add(text(x + 35, y, "fill=\"#666\"", reply.name().toLowerCase(Locale.ROOT)));
    }

    private static String arrow(Figure.Arrow arrow) {
        String colour =
                switch (arrow.reply()) {
                    case ANY -> "black";
                    case TRUE -> "#0064a8";
                    case FALSE -> "#c24e00";
                };
        String dashes = arrow.reply() == Figure.Reply.FALSE ? " stroke-dasharray=\"4 3\"" : "";
        Figure.Point tip = arrow.points().get(arrow.points().size() - 1);
        // Arrows enter states from above; only those of the legend are level.
        boolean level = arrow.points().get(arrow.points().size() - 2).y() == tip.y();
        return line(arrow.points(), "stroke=\"" + colour + "\"" + dashes) + "<path d=\"M" + point(tip)
                + (level ? "l-6,-3v6z" : "l-3,-6h6z") + "\" fill=\"" + colour + "\"/>";
    }

    private static String line(List<Figure.Point> points, String style) {
        String path = points.stream().map(SvgPicture::point).collect(Collectors.joining(" "));
        return "<polyline points=\"" + path + "\" fill=\"none\" stroke-width=\"1.2\" " + style + "/>";
    }

    private static String point(Figure.Point point) {
        return Figure.number(point.x()) + "," + Figure.number(point.y());
    }

    private static String text(double x, double y, String style, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return "<text x=\"" + Figure.number(x) + "\" y=\"" + Figure.number(y + BASELINE) + "\" " + style + ">" + escaped
                + "</text>";
    }
}
