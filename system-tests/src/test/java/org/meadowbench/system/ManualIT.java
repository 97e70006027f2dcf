package org.meadowbench.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the manual. In a {@code console} block a line that starts with {@code $} is a command and the lines after it are
 * its output, errors included; {@code ...} stands for any text.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ ((?:.*\\\\\\n)*.*)\\n((?:(?!\\$ ).*\\n)*+)");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)(?:#[^)]*)?\\)");

    @TestFactory
    Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
        Path home = Build.unpack(Build.scratch("manual"));
        Files.createSymbolicLink(home.resolve("meadow"), Path.of("bin/meadow"));
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .flatMap(block -> COMMAND.matcher(block.group(1)).results())
                    .forEach(shown -> tests.add(DynamicTest.dynamicTest(
                            page.getFileName() + ": " + shown.group(1),
                            () -> check(home, page, shown.group(1), shown.group(2)))));
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in %s", page)
                            .exists());
        }
    }

    private static void check(Path home, Path page, String command, String shown) {
        Outcome outcome = Outcome.of(home, "sh", "-c", "export MEADOW_COMMAND=./meadow; exec 2>&1; " + command);
        String pattern = Stream.of(shown.strip().split("\\.\\.\\.", -1))
                .map(piece -> Pattern.quote(piece.strip()))
                .collect(Collectors.joining(".*", "(?s)", ""));
        assertThat(outcome.out().replaceAll(" +\n", "\n").strip())
                .as("%s: %s", page.getFileName(), command)
                .matches(pattern);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Build.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(Build.CHECKOUT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }
}
