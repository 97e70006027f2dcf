package org.meadowbench.benchmarks.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Terms;

/** A line {@code CLAIM // VERDICT: NAME} of a file under {@code examples/claims} that is named after its theory. */
record Example(String name, String theory, boolean holds, String text) {
    private static final Pattern LINE = Pattern.compile("(.+) // (holds|fails): (.*)");

    static List<Example> read(String folder) throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("examples", "claims", folder))) {
            for (Path file : files.sorted().toList()) {
                String theory = file.getFileName().toString().replace(".claims", "");
                for (String line : Files.readAllLines(file)) {
                    Matcher parts = LINE.matcher(line);
                    if (parts.matches()) {
                        examples.add(new Example(
                                parts.group(3), theory, parts.group(2).equals("holds"), parts.group(1)));
                    }
                }
            }
        }
        return examples;
    }

    Claim claim() {
        return Terms.parseClaim(text);
    }

    boolean isOrdered() {
        return theory.equals("ordered");
    }
}
