package org.meadowbench.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.InputException;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.io.Json;
import org.meadowbench.workbench.internal.task.Listener;

/** Prints answers as they come: results to standard output or a file, notes and progress to standard error. */
final class Printer implements Listener, AutoCloseable {
    private final Console console;
    private final boolean json;
    private final String verdictField;
    private Status status = Status.YES;
    private @Nullable Writer file;
    private @Nullable Progress progress;
    private volatile Console.@Nullable ClosedPipe closed;

    Printer(Console console, boolean json, String verdictField) {
        this.console = console;
        this.json = json;
        this.verdictField = verdictField;
    }

    /** Sends the results whose status is 0 to a file. */
    void divertTo(Writer writer) {
        file = writer;
    }

    /** The highest status so far. */
    Status status() {
        return status;
    }

    @Override
    public void answer(Answer answer) {
        close();
        Console.ClosedPipe pipe = closed;
        if (pipe != null) {
            throw pipe;
        }
        status = status.worst(answer.status());
        String result = json ? Json.line(answer.fields()) : answer.text();
        if (file != null && answer.status() == Status.YES) {
            write(file, result);
        } else if (!result.isEmpty()) {
            console.result(console.coloursResults() && !json ? coloured(answer) : result);
        }
        if (!json || answer.status() == Status.BAD_INPUT || answer.status() == Status.FAULT) {
            answer.notes().forEach(note -> console.note(note, answer.status()));
        }
    }

    @Override
    public void trace(String line) {
        try {
            if (!json) {
                console.result(line);
            }
        } catch (Console.ClosedPipe e) {
            // This ends the run as a fault, which answer() then keeps from being shown.
            closed = e;
            throw e;
        }
    }

    @Override
    public void remark(String note) {
        console.note(note, Status.YES);
    }

    @Override
    public void pause() {
        console.flush();
    }

    @Override
    public synchronized void progress(BigInteger done, BigInteger total) {
        if (console.showsProgress()) {
            progress = progress == null ? new Progress(console) : progress;
            progress.show(done, total);
        }
    }

    @Override
    public synchronized void close() {
        if (progress != null) {
            progress.close();
            progress = null;
        }
    }

    private String coloured(Answer answer) {
        String text = answer.text();
        String verdict = answer.field(verdictField).orElse("");
        int at = verdict.isEmpty() || answer.fields().containsKey("program") ? -1 : text.indexOf(verdict);
        return at < 0
                ? text
                : text.substring(0, at)
                        + Console.paint(verdict, answer.status())
                        + text.substring(at + verdict.length());
    }

    private static void write(Writer writer, String result) {
        try {
            writer.write(result);
            writer.write('\n');
        } catch (IOException e) {
            throw new InputException("the output file cannot be written: " + e.getMessage());
        }
    }
}
