package org.meadowbench.workbench.internal.experiment.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.io.Hashes;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.yaml.Globs;
import org.meadowbench.workbench.internal.yaml.Items;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** The programs of an experiment: those named under {@code programs}, and those that steps give in place. */
final class Catalogue {
    private static final List<String> KEYS =
            Stream.concat(Stream.of("file", "text"), StepKeys.READING.stream()).toList();
    private static final int LONGEST_LABEL = 60;

    private final Shelf shelf;
    private final Inspector inspector;
    private final Map<String, List<Operand>> named = new LinkedHashMap<>();
    private final Map<String, Operand> used = new LinkedHashMap<>();

    Catalogue(Shelf shelf, Inspector inspector) {
        this.shelf = shelf;
        this.inspector = inspector;
    }

    /** Where the definition is bad, the name stands for no program, so that its uses add no errors of their own. */
    void define(Mapping.Entry entry) {
        named.put(entry.name(), List.of());
        Node value = entry.value();
        List<Operand> programs = new ArrayList<>();
        for (Node item : value.some("the program " + Text.quote(entry.name()))) {
            boolean isOther = item instanceof Scalar word && !word.text().equals(entry.name());
            programs.addAll(read(item, isOther, value instanceof Items ? Optional.empty() : Optional.of(entry.name())));
        }
        named.put(entry.name(), programs);
    }

    /** The programs of a name, a file, a pattern, a definition, or a list of these. */
    List<Operand> resolve(Node node, String what) {
        List<Operand> programs = new ArrayList<>();
        node.some(what).forEach(item -> programs.addAll(read(item, true, Optional.empty())));
        programs.forEach(program -> used.putIfAbsent(program.label(), program));
        return programs;
    }

    /** The programs that steps use, in the order of their first use. */
    List<Operand> used() {
        return List.copyOf(used.values());
    }

    private List<Operand> read(Node node, boolean mayBeName, Optional<String> label) {
        if (node instanceof Mapping definition) {
            return defined(definition.allow(KEYS, "a program"), label);
        }
        Scalar word = node.scalar("a program");
        if (mayBeName && named.containsKey(word.text())) {
            return named.get(word.text());
        }
        if (!Globs.exists(word) && !word.text().matches("[^;!]*\\.(\\w+|\\{[\\w,]+})|[^;!]*/\\*")) {
            String guess = Text.didYouMean(word.text(), named.keySet());
            throw word.error("no program or file is named " + Text.quote(word.text()))
                    .suggesting(guess.isEmpty() ? "A program in place is written {text: '+a; #2; !'}." : guess);
        }
        return files(word, Map.of(), label);
    }

    private List<Operand> defined(Mapping definition, Optional<String> label) {
        Map<String, String> reading = new TreeMap<>();
        for (String option : StepKeys.READING) {
            definition.findScalar(option).ifPresent(value -> reading.put(option, value.text()));
        }
        definition.findScalar("notation").ifPresent(inspector::checkNotation);
        Optional<Scalar> file = definition.findScalar("file");
        Optional<Scalar> text = definition.findScalar("text");
        if (file.isPresent() == text.isPresent()) {
            throw definition.error("a program needs either 'file' or 'text'");
        }
        if (file.isPresent()) {
            return files(file.get(), reading, label);
        }
        Scalar inline = text.orElseThrow();
        Operand program = Operand.of(
                label.orElseGet(() -> brief(inline.text())), Source.of(Subject.INLINE, inline.text()), reading);
        inspector.checkProgram(program, inline);
        return List.of(program);
    }

    private List<Operand> files(Scalar name, Map<String, String> reading, Optional<String> label) {
        Optional<String> own = Globs.isPattern(name) ? Optional.empty() : label;
        String part = Stream.of(StepKeys.NAME, "result")
                .filter(reading::containsKey)
                .map(option -> " " + reading.get(option))
                .collect(Collectors.joining());
        return Globs.files(name).stream()
                .map(file -> Operand.of(own.orElse(shelf.label(file) + part), shelf.read(file, name.place()), reading))
                .toList();
    }

    private static String brief(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.length() <= LONGEST_LABEL
                ? line
                : line.substring(0, LONGEST_LABEL) + "... " + Hashes.of(text).substring(0, 6);
    }
}
