package org.meadowbench.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meadowbench.common.internal.Decoding;
import org.meadowbench.common.internal.FileErrors;

/** A named text, decoded, with line feeds as its only line ends. Every reader of users' files starts here. */
public final class Source {
    private static final int EXCERPT_REACH = 40;

    private final String name;
    private final String text;
    private final int firstLine;

    private Source(String name, String text, int firstLine) {
        this.name = name;
        this.text = text;
        this.firstLine = firstLine;
    }

    public static Source of(String name, String text) {
        return ofLines(name, text, 1);
    }

    /** Part of a larger file, which starts on the given line of it. */
    public static Source ofLines(String name, String text, int firstLine) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return new Source(name, unmarked.replace("\r\n", "\n").replace('\r', '\n'), firstLine);
    }

    /** Reads UTF-8, UTF-16, UTF-32, Latin-1 or Windows-1252, with or without a byte-order mark. */
    public static Source read(Path file, Limits limits) {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(file.toString(), stream, limits);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** Reads the stream to its end, as a file is read, and leaves it open. */
    public static Source read(String name, InputStream stream, Limits limits) throws IOException {
        int most = (int) Math.min(limits.get(Limit.FILE_BYTES), Integer.MAX_VALUE - 16L);
        byte[] bytes = stream.readNBytes(most + 1);
        if (bytes.length > most) {
            throw new InputException(name + ": " + limits.exceeded(Limit.FILE_BYTES));
        }
        return of(name, Decoding.decode(bytes));
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The place of the character at an offset of the text. Linear in the offset, so call it for errors only. */
    public Location location(int offset) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineFeed = text.indexOf('\n', at);
        int lineEnd = lineFeed < 0 ? text.length() : lineFeed;
        int line = firstLine
                + (int) text.chars().limit(lineStart).filter(c -> c == '\n').count();
        int from = Math.max(lineStart, at - EXCERPT_REACH);
        int to = Math.min(lineEnd, at + EXCERPT_REACH);
        String before = (from > lineStart ? "..." : "") + printable(text.substring(from, at));
        String after = printable(text.substring(at, to)) + (to < lineEnd ? "..." : "");
        String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
        return new Location(name, line, text.codePointCount(lineStart, at) + 1, "  " + before + after + "\n  " + caret);
    }

    /** An error at an offset of the text. */
    public InputException error(int offset, String problem) {
        return new InputException(location(offset), problem);
    }

    // Control characters would move the caret, or drive the user's terminal.
    private static String printable(String piece) {
        return piece.replaceAll("\\p{Cc}", " ");
    }
}
