package org.meadowbench.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a command line printed, and its exit status. */
record Ran(int status, String out, String err) {
    static Ran of(Object... words) {
        return reading("", false, words);
    }

    /** A line as the shell would split it. */
    static Ran line(String line) {
        return of(ShellWords.split(line).toArray());
    }

    static Ran reading(String input, boolean onTerminal, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        try (Cli cli = new Cli(new Console(in, out, err, onTerminal, onTerminal))) {
            int status = cli.execute(Stream.of(words).map(String::valueOf).toList());
            return new Ran(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        }
    }

    List<String> lines() {
        return out.lines().toList();
    }

    /** The commands that the output offers for replaying its witness, carried out. */
    List<Ran> replays() {
        return Pattern.compile("(?m)^(?: *replay: | +)meadow (.*)")
                .matcher(out)
                .results()
                .map(found -> line(found.group(1)))
                .toList();
    }
}
