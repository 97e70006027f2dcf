package org.meadowbench.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.meadowbench.common.InputException;

/** Lines from a file or a pipe, each answered before the next is read. */
final class ScriptPrompt implements Prompt {
    private final BufferedReader lines;

    ScriptPrompt(Console console) {
        this.lines = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    }

    @Override
    public Optional<String> read(String prompt) {
        try {
            return Optional.ofNullable(lines.readLine()).map(line -> line.replace("\uFEFF", ""));
        } catch (IOException e) {
            throw new InputException("standard input cannot be read: " + e.getMessage());
        }
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public void close() {}
}
