package org.meadowbench.plugins.pictures;

import java.util.function.IntFunction;
import org.meadowbench.common.Context;
import org.meadowbench.pga.syntax.internal.OutputMeter;
import org.meadowbench.pga.threads.Picture;
import org.meadowbench.pga.threads.ThreadGraph;

/** A graph for Graphviz, with one node for each state. Linear, so it serves threads of any size. */
public final class DotPicture implements Picture {
    @Override
    public String name() {
        return "dot";
    }

    @Override
    public String description() {
        return "a thread as a Graphviz graph";
    }

    @Override
    public String draw(ThreadGraph thread, Context context) {
        IntFunction<String> names = thread.names();
        OutputMeter meter = new OutputMeter(context.budget());
        StringBuilder text = new StringBuilder("""
                digraph thread {
                  ranksep=0.3;
                  node [shape=plaintext, fontname="monospace", height=0.3, ordering=out];
                  edge [arrowsize=0.7, fontname="sans-serif", fontsize=10];
                """);
        for (int state = 0; state < thread.size(); state++) {
            Figure.Shape shape = States.shape(thread, state);
            String name = names.apply(state);
            String lines = "  s" + state + " [label=\"" + (name.isEmpty() ? "" : name + ": ")
                    + label(shape, States.text(thread, state)) + "\"];\n" + edges(thread, state, shape);
            meter.accept(lines.length());
            text.append(lines);
        }
        return text.append('}').toString();
    }

    private static String edges(ThreadGraph thread, int state, Figure.Shape shape) {
        String from = "  s" + state + " -> s";
        return switch (shape) {
            case END, REFERENCE -> "";
            case PREFIX -> from + thread.onTrue(state) + ";\n";
            case BRANCH ->
                from + thread.onTrue(state) + " [label=\" true\"];\n" + from + thread.onFalse(state)
                        + " [label=\" false\", style=dashed];\n";
        };
    }

    private static String label(Figure.Shape shape, String text) {
        // Graphviz reads entities in every label.
        String escaped = text.replace("&", "&amp;").replace("\\", "\\\\").replace("\"", "\\\"");
        return switch (shape) {
            case END, REFERENCE -> escaped;
            case PREFIX -> "[ " + escaped + " ]";
            case BRANCH -> "&#10216; " + escaped + " &#10217;";
        };
    }
}
