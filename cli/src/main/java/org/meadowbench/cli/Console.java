package org.meadowbench.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.meadowbench.common.InputException;
import org.meadowbench.workbench.Status;

/** The three standard streams, in UTF-8, and whether the two outputs are terminals. */
final class Console {
    /** Thrown once nobody reads the results any more. */
    static final class ClosedPipe extends RuntimeException {}

    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final Writer out;
    private final PrintStream err;
    private final boolean outIsTerminal;
    private final boolean errIsTerminal;

    Console(InputStream in, OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
        this.in = in;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.outIsTerminal = outIsTerminal;
        this.errIsTerminal = errIsTerminal;
    }

    // Java 17 cannot ask about each stream, so the launcher script does.
    static Console system() {
        String terminals = System.getProperty("meadow.terminals");
        String known = terminals != null ? terminals : hasSystemConsole() ? "12" : "";
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                known.contains("1"),
                known.contains("2"));
    }

    InputStream in() {
        return in;
    }

    PrintStream err() {
        return err;
    }

    /** Whether a person is typing and reading. */
    boolean isInteractive() {
        return outIsTerminal && hasSystemConsole();
    }

    boolean showsProgress() {
        return errIsTerminal;
    }

    boolean coloursResults() {
        return outIsTerminal && colourIsWanted();
    }

    synchronized void result(String lines) {
        try {
            out.write(lines);
            out.write('\n');
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A note, after the results so far; an error's first line is red on a terminal. */
    void note(String lines, Status status) {
        flush();
        boolean error = status == Status.BAD_INPUT || status == Status.FAULT;
        int end = (lines + "\n").indexOf('\n');
        err.println(
                error && errIsTerminal && colourIsWanted()
                        ? paint(lines.substring(0, end), status) + lines.substring(end)
                        : lines);
    }

    synchronized void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    static String paint(String text, Status status) {
        int colour =
                switch (status) {
                    case YES -> 32;
                    case UNKNOWN -> 33;
                    case NO, BAD_INPUT, FAULT -> 31;
                };
        return "\033[" + colour + "m" + text + "\033[0m";
    }

    // Java 17 has no Console.isTerminal, which the check asks for.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasSystemConsole() {
        return System.console() != null;
    }

    private static boolean colourIsWanted() {
        return System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(System.getenv("TERM"));
    }

    // A full disk must not pass for a reader that has seen enough.
    private static RuntimeException failure(IOException cause) {
        return String.valueOf(cause.getMessage()).matches("(?is).*(pipe|closed).*")
                ? new ClosedPipe()
                : new InputException("standard output cannot be written: " + cause.getMessage());
    }
}
