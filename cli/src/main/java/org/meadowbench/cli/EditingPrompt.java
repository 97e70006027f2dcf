package org.meadowbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.meadowbench.common.InputException;

/** Lines from a terminal, with editing, history and completion. Ctrl-C cancels the running question, not the shell. */
final class EditingPrompt implements Prompt {
    private final Cli cli;
    private final Terminal terminal;
    private final LineReader reader;

    EditingPrompt(Cli cli) {
        this.cli = cli;
        try {
            this.terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
        } catch (IOException e) {
            throw new InputException("the terminal cannot be used: " + e.getMessage());
        }
        Thread asking = Thread.currentThread();
        terminal.handle(Terminal.Signal.INT, signal -> asking.interrupt());
        Completer completer = (unused, line, candidates) -> completions(line)
                .forEach(
                        word -> candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("/"))));
        // '!' and '\' are instructions here, not history and escapes.
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser().escapeChars(null))
                .completer(completer)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.HISTORY_FILE, historyFile())
                .build();
    }

    @Override
    public Optional<String> read(String prompt) {
        Thread.interrupted();
        try {
            return Optional.of(reader.readLine(prompt));
        } catch (UserInterruptException e) {
            return Optional.of(Shell.ABANDONED);
        } catch (EndOfFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> completions(ParsedLine line) {
        return new Completions(cli).of(line.words().subList(0, line.wordIndex()), line.word());
    }

    private static Path historyFile() {
        String chosen = System.getenv().getOrDefault("MEADOW_HISTORY", "");
        return chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".meadow_history") : Path.of(chosen);
    }
}
