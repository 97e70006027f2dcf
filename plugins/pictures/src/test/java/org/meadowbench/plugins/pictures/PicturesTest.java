package org.meadowbench.plugins.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Options;
import org.meadowbench.pga.syntax.Pga;
import org.meadowbench.pga.threads.Picture;
import org.meadowbench.pga.threads.ThreadBuilder;
import org.meadowbench.pga.threads.ThreadGraph;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PicturesTest {
    private static final String PICTURED = "a; (+b; #2; #3; c; #4; +d; !; a)^w";
    private static final String HOSTILE = "+\"<script>&\\\\input{x}\\\"$\"; !";

    private final Context context = Context.standard();

    @Test
    void theImageIsXmlInWhichActionsStayText() throws Exception {
        Document image = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(draw("svg", HOSTILE))));
        assertThat(image.getElementsByTagName("script").getLength()).isZero();
        assertThat(image.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("<script>&\\input{x}\"$");
    }

    @Test
    void theGraphHasANodeForEachStateAndTellsRepliesApart() {
        assertThat(draw("dot", PICTURED))
                .contains(
                        "s0 [label=\"T0: [ a ]\"];",
                        "s1 -> s2 [label=\" true\"];",
                        "s3 -> s0 [label=\" false\", style=dashed];");
        assertThat(draw("dot", HOSTILE)).contains("<script>&amp;\\\\input{x}\\\"$");
    }

    @Test
    void latexHasThePapersEquationsAndNoCommandsOfTheUsers() {
        assertThat(draw("latex", PICTURED))
                .contains(
                        "T_{1} &= \\texttt{c} \\circ T_{1} \\unlhd \\texttt{b} \\unrhd (\\textsf{S} \\unlhd \\texttt{d} \\unrhd T_{0})")
                .contains("\\draw[->, dashed]");
        assertThat(draw("latex", HOSTILE)).doesNotContain("\\input");
    }

    @Test
    void followingTheArrowsOfAFigureGivesTheThreadAndNothingOverlaps() {
        List<String> alphabet = List.of("a", "long_name", "+p", "-q", "+p; #3", "+q; #7", "+r; #40", "+s; !", "+t; #0");
        Random random = new Random(1);
        for (int round = 0; round < 24; round++) {
            String text = random.ints(1 + 2 * round, 0, alphabet.size())
                    .mapToObj(alphabet::get)
                    .collect(Collectors.joining(";"));
            ThreadGraph thread = thread("(" + text + ")^w");
            Figure figure = ElkLayout.of(thread, context);
            assertThat(read(figure).difference(thread, context.budget()))
                    .as(text)
                    .isEmpty();
            for (Figure.Node node : figure.nodes()) {
                Rectangle2D box = box(node, -1);
                assertThat(figure.nodes())
                        .filteredOn(other -> box(other, 0).intersects(box))
                        .containsExactly(node);
                assertThat(figure.arrows()).noneMatch(arrow -> crosses(arrow, box));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"!", "#0", "(a)^w", "(+a; #1; b)^w"})
    void theSmallestThreadsAreDrawn(String sequence) {
        assertThat(read(ElkLayout.of(thread(sequence), context)).difference(thread(sequence), context.budget()))
                .isEmpty();
    }

    @Test
    void aThreadTooLargeToReadIsRefusedUnlessAskedFor() {
        ThreadGraph large = thread("(a)^1000; !");
        assertThatThrownBy(() -> new SvgPicture().draw(large, context))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("max-states");
        assertThat(new SvgPicture().draw(large, context.with(Options.of("max-states", "1001"))))
                .contains("1001 states");
    }

    private static ThreadGraph read(Figure figure) {
        ThreadBuilder builder = new ThreadBuilder();
        Map<Figure.Node, Integer> states = new HashMap<>();
        figure.nodes().forEach(node -> states.put(node, builder.newState()));
        for (Figure.Node node : figure.nodes()) {
            if (node.shape() == Figure.Shape.END) {
                builder.identify(
                        states.get(node), node.text().equals("S") ? ThreadBuilder.STOP : ThreadBuilder.DEADLOCK);
            } else if (node.shape() == Figure.Shape.REFERENCE) {
                figure.nodes().stream()
                        .filter(named -> named.name().equals(node.text()))
                        .forEach(named -> builder.identify(states.get(node), states.get(named)));
            } else {
                int whenTrue = states.get(after(figure, node, Figure.Reply.FALSE));
                builder.define(
                        states.get(node), node.text(), whenTrue, states.get(after(figure, node, Figure.Reply.TRUE)));
            }
        }
        return builder.build(states.get(tip(figure, figure.arrows().get(0))));
    }

    private static Figure.Node after(Figure figure, Figure.Node node, Figure.Reply excluded) {
        return figure.arrows().stream()
                .filter(arrow -> arrow.reply() != excluded
                        && touches(node, arrow.points().get(0)))
                .map(arrow -> tip(figure, arrow))
                .findFirst()
                .orElseThrow();
    }

    private static Figure.Node tip(Figure figure, Figure.Arrow arrow) {
        Figure.Point end = arrow.points().get(arrow.points().size() - 1);
        return figure.nodes().stream()
                .filter(node -> touches(node, end))
                .findFirst()
                .orElseThrow();
    }

    private static boolean touches(Figure.Node node, Figure.Point point) {
        return box(node, 1).contains(point.x(), point.y());
    }

    private static boolean crosses(Figure.Arrow arrow, Rectangle2D box) {
        List<Figure.Point> points = arrow.points();
        return IntStream.range(1, points.size())
                .anyMatch(i -> box.intersectsLine(
                        points.get(i - 1).x(),
                        points.get(i - 1).y(),
                        points.get(i).x(),
                        points.get(i).y()));
    }

    private static Rectangle2D box(Figure.Node node, double margin) {
        return new Rectangle2D.Double(
                node.left() - margin,
                node.centre().y() - Figure.NODE_HEIGHT / 2 - margin,
                2 * (Figure.Node.halfWidth(node.text()) + margin),
                Figure.NODE_HEIGHT + 2 * margin);
    }

    private String draw(String format, String sequence) {
        return context.extensions()
                .require(Picture.class, "picture", format)
                .extension()
                .draw(thread(sequence), context);
    }

    private ThreadGraph thread(String sequence) {
        return ThreadGraph.of(Pga.parse(sequence)).minimal(context.budget());
    }
}
