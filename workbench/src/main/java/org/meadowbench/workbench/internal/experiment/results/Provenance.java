package org.meadowbench.workbench.internal.experiment.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Operand;
import org.meadowbench.workbench.internal.experiment.plan.Plan;
import org.meadowbench.workbench.internal.experiment.plan.Setting;
import org.meadowbench.workbench.internal.io.Hashes;
import org.meadowbench.workbench.internal.io.Json;
import org.meadowbench.workbench.internal.plugins.Alias;
import org.meadowbench.workbench.internal.plugins.ClassPath;
import org.meadowbench.workbench.internal.plugins.Point;
import org.meadowbench.workbench.internal.plugins.Registry;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.runner.Runner;

/** What results depend on: for the header of the results file, and for the key that says whether a cell must run again. */
public final class Provenance {
    private static final int KEY_DIGITS = 32;

    private final Plan plan;
    private final List<Alias> aliases;
    private final Map<String, String> plugins = new TreeMap<>();
    private final String build = Build.hash();
    private final String common;

    public Provenance(Plan plan, Setup setup, Registry registry) {
        this.plan = plan;
        this.aliases = setup.aliases().stream()
                .filter(alias -> alias.point() != Point.RUNNER)
                .toList();
        for (Path jar : registry.jarsBeyond(Runner.class)) {
            for (Path part : ClassPath.of(jar)) {
                if (Files.isRegularFile(part)) {
                    plugins.merge(
                            part.getFileName().toString(), Hashes.ofFile(part), (one, other) -> one + " " + other);
                }
            }
        }
        this.common = Hashes.of(Json.line(List.of(build, List.copyOf(plugins.values()), plan.timing())));
    }

    public Map<String, Object> header() {
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("format", Journal.FORMAT);
        header.put("version", Journal.VERSION);
        header.put("experiment", plan.file());
        header.put("meadowbench", Build.version());
        header.put("build", build);
        header.put("java", Runtime.version().toString());
        header.put("seed", Long.toString(plan.seed()));
        header.put("cells", plan.size());
        header.put("inputs", plan.hashes());
        header.put("plugins", plugins);
        header.put("names", aliases.stream().map(Provenance::describe).toList());
        return header;
    }

    /** A hash of all that the cell's answers depend on. Its step, its place and its expectation are no part of that. */
    public String key(Cell cell) {
        List<Object> parts =
                new ArrayList<>(List.of(common, cell.step().command().name()));
        cell.subjects().forEach(subject -> parts.add(describe(subject)));
        Map<String, Object> options = new TreeMap<>(cell.matrix().limits());
        for (Setting setting : cell.settings()) {
            options.put(
                    setting.option(),
                    setting.file().<Object>map(Provenance::describe).orElse(setting.value()));
        }
        parts.add(options);
        String words =
                aliases.isEmpty() ? "" : cell.labels() + " " + cell.options().values();
        aliases.stream().filter(alias -> mayMatter(alias, words)).forEach(alias -> parts.add(describe(alias)));
        return Hashes.of(Json.line(parts)).substring(0, KEY_DIGITS);
    }

    // A new name for a meadow or a theory is reached only by being spelled, perhaps inside another, as in f7*f5.
    private boolean mayMatter(Alias alias, String words) {
        return (alias.point() != Point.MEADOW && alias.point() != Point.THEORY)
                || alias.name().equals(alias.provider())
                || words.contains(alias.name())
                || aliases.stream()
                        .flatMap(other -> other.options().values().values().stream())
                        .anyMatch(value -> value.contains(alias.name()));
    }

    private static List<Object> describe(Operand operand) {
        String name = operand.source().name();
        String extension = name.substring(name.lastIndexOf('.') + 1);
        return List.of(operand.label(), extension, operand.line(), operand.reading(), operand.hash());
    }

    private static Map<String, Object> describe(Alias alias) {
        return new TreeMap<>(Map.of(
                "kind", alias.point().kind(),
                "name", alias.name(),
                "provider", alias.provider(),
                "options", alias.options().values()));
    }
}
