package org.meadowbench.workbench.internal.experiment.plan;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.internal.io.Hashes;
import org.meadowbench.workbench.internal.yaml.Place;

/** Reads the files that an experiment names, each once, and keeps their hashes. */
final class Shelf {
    private final Path folder;
    private final Limits limits;
    private final Map<Path, Source> sources = new HashMap<>();
    private final Map<String, String> hashes = new TreeMap<>();

    Shelf(Source experiment, Limits limits) {
        Path file = Path.of(experiment.name());
        this.folder = file.toAbsolutePath().resolveSibling(".").normalize();
        this.limits = limits;
        hashes.put(label(file), Hashes.of(experiment.text()));
    }

    Source read(Path file, Place named) {
        return sources.computeIfAbsent(file, unused -> {
            Source source = named.blame(() -> Source.read(file, limits));
            hashes.put(label(file), Hashes.of(source.text()));
            return source;
        });
    }

    /** The path from the experiment's folder, which is the same wherever the command is started. */
    String label(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        boolean related = Objects.equals(absolute.getRoot(), folder.getRoot());
        return (related ? folder.relativize(absolute) : absolute).toString().replace(File.separatorChar, '/');
    }

    Map<String, String> hashes() {
        return Collections.unmodifiableMap(hashes);
    }
}
