package org.meadowbench.plugins.exporters;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.meadowbench.common.Context;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.syntax.Pga;

/** The instruction sequence as the literature sets it: a paragraph that needs no package and breaks anywhere. */
public final class LatexExporter implements Exporter {
    private static final Pattern ACTION = Pattern.compile("([^.]+)\\.([^(]+)(?:\\((.+)\\))?");

    @Override
    public String name() {
        return "latex";
    }

    @Override
    public String description() {
        return "the instruction sequence as a LaTeX paragraph";
    }

    @Override
    public String export(StraightLine program, Map<String, String> inputs, Context context) {
        StringBuilder text =
                new StringBuilder("% " + Listing.prefixed(program, inputs).summary() + "\n");
        text.append("\\begin{flushleft}\n");
        for (String instruction :
                Pga.format(Machine.sequence(program, context), context.budget()).split(";", -1)) {
            Matcher action = ACTION.matcher(instruction.strip());
            if (action.matches()) {
                String argument = action.group(3) == null ? "" : "(" + variable(action.group(3)) + ")";
                text.append("$" + variable(action.group(1)) + ".\\texttt{" + escape(action.group(2)) + "}" + argument);
                text.append("$;\n");
            }
        }
        text.append("$!$\n");
        String legend = inputs.entrySet().stream()
                .filter(input -> !input.getKey().equals(input.getValue()))
                .map(input -> "$" + variable(input.getKey()) + "$ is \\texttt{" + escape(input.getValue()) + "}")
                .collect(Collectors.joining(",\n"));
        return text + (legend.isEmpty() ? "" : "\nwhere " + legend + ".\n") + "\\end{flushleft}\n";
    }

    private static String variable(String name) {
        return name.length() == 1 ? name : name.charAt(0) + "_{" + name.substring(1) + "}";
    }

    // The typewriter font has every ASCII character at its own code.
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (character < ' ' || character > '~') {
                escaped.append(String.format(Locale.ROOT, "<U+%04X>", character));
            } else if ("\\{}$&#^_%~".indexOf(character) >= 0) {
                escaped.append("\\symbol{").append(character).append('}');
            } else {
                escaped.appendCodePoint(character);
            }
        });
        return escaped.toString();
    }
}
