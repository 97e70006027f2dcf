package org.meadowbench.workbench.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Location;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Typography;

/** Reads YAML as people save it. */
public final class Yaml {
    private static final List<Integer> TAB_WIDTHS = List.of(2, 4, 8);
    private static final Pattern INDENTING_TAB = Pattern.compile("^[ -]*+(\t)[ \t]*+[^\\s#]", Pattern.MULTILINE);

    private Yaml() {}

    public static Node read(Path file, Limits limits) {
        return read(Source.read(file, limits));
    }

    /**
     * YAML forbids tabs in indentation. They are accepted where the usual widths agree on the document, passing over
     * those that give none or leave more keys without a value.
     */
    public static Node read(Source source) {
        String text = plainSpaces(source.text());
        Matcher tab = INDENTING_TAB.matcher(text);
        if (!tab.find()) {
            return build(source, text.replace('\t', ' '));
        }
        List<Node> readings = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (int width : TAB_WIDTHS) {
            try {
                readings.add(build(source, expandTabs(text, width)));
            } catch (InputException e) {
                failures.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw Collections.max(failures, Comparator.comparingInt(Yaml::line));
        }
        long fewest = readings.stream().mapToLong(Yaml::emptyValues).min().orElseThrow();
        readings.removeIf(reading -> emptyValues(reading) > fewest);
        if (!readings.stream().allMatch(reading -> same(reading, readings.get(0)))) {
            throw source.error(tab.start(1), "what this file means depends on the width of a tab")
                    .suggesting("Indent with spaces.");
        }
        return readings.get(0);
    }

    private static Node build(Source source, String text) {
        return new TreeBuilder(Source.of(source.name(), text)).build();
    }

    private static int line(InputException failure) {
        return failure.location().map(Location::line).orElse(0);
    }

    private static String plainSpaces(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] != '\t' && Typography.plain(characters[i]) == ' ') {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    private static String expandTabs(String text, int width) {
        StringBuilder expanded = new StringBuilder();
        int lineStart = 0;
        boolean indenting = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                expanded.append(" ".repeat(indenting ? width - (expanded.length() - lineStart) % width : 1));
                continue;
            }
            expanded.append(c);
            indenting = c == '\n' || (indenting && (c == ' ' || c == '-'));
            lineStart = c == '\n' ? expanded.length() : lineStart;
        }
        return expanded.toString();
    }

    private static long emptyValues(Node root) {
        IdentityHashMap<Node, Integer> nodes = new IdentityHashMap<>();
        outline(root, nodes);
        return nodes.keySet().stream()
                .filter(node -> node instanceof Scalar scalar && scalar.isAbsent())
                .count();
    }

    private static boolean same(Node one, Node other) {
        return outline(one, new IdentityHashMap<>()).equals(outline(other, new IdentityHashMap<>()));
    }

    // A node that aliases share is spelled out once, and afterwards by its number.
    private static Object outline(Node node, IdentityHashMap<Node, Integer> seen) {
        Integer number = seen.putIfAbsent(node, seen.size());
        if (number != null) {
            return number;
        }
        if (node instanceof Scalar scalar) {
            return scalar.text().replaceAll(" +", " ");
        }
        List<Object> parts = new ArrayList<>();
        if (node instanceof Mapping mapping) {
            mapping.entries().forEach(entry -> parts.add(Map.entry(entry.name(), outline(entry.value(), seen))));
        } else {
            node.items().forEach(item -> parts.add(outline(item, seen)));
        }
        return parts;
    }
}
