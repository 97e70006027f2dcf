package org.meadowbench.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a finished process left. */
record Outcome(int status, String out, String err) {
    private static final long MOST_MINUTES = 10;

    static Outcome of(Path folder, Object... command) {
        return of(new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).directory(folder.toFile()));
    }

    static Outcome of(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("meadow", ".out");
            Path err = Files.createTempFile("meadow", ".err");
            builder.environment().put("MEADOW_CACHE", Build.scratch("cache").toString());
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
                        .as("%s ends", builder.command())
                        .isTrue();
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(builder.command() + " could not be run", e);
        }
    }

    /** The standard output of a process that had to succeed. */
    String succeeded() {
        assertThat(status).as("%s%n%s", out, err).isZero();
        return out;
    }
}
