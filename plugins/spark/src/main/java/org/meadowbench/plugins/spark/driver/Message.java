package org.meadowbench.plugins.spark.driver;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** One line between the runner and the driver. Lines without the mark, such as Java's own warnings, are passed over. */
public record Message(Kind kind, long number, String text) {
    private static final String MARK = "meadowbench ";

    /** What a line says. */
    public enum Kind {
        /** To the driver: the job of this number. */
        JOB,
        /** Either way: nothing follows. */
        END,
        /** The cluster is ready, with this number of cores. */
        READY,
        ANSWER,
        /** The job of this number failed on every attempt. */
        FAILED,
        /** There was no executor for this number of seconds. */
        STARVED,
        ABORTED
    }

    /** The next message; empty where the other side has gone. */
    public static Optional<Message> read(BufferedReader reader) throws IOException {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            // The full stop shows that the writer did not die in the middle of the line.
            if (line.startsWith(MARK) && line.endsWith(" .")) {
                String[] parts = line.split(" ", -1);
                String text = new String(Base64.getDecoder().decode(parts[3]), StandardCharsets.UTF_8);
                return Optional.of(new Message(Kind.valueOf(parts[1]), Long.parseLong(parts[2]), text));
            }
        }
        return Optional.empty();
    }

    public void write(Writer writer) throws IOException {
        String encoded = Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
        writer.write(MARK + kind + " " + number + " " + encoded + " .\n");
        writer.flush();
    }
}
