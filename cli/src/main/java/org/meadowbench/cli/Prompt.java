package org.meadowbench.cli;

import java.util.Optional;

/** Where the shell gets its lines. */
interface Prompt extends AutoCloseable {
    /** The next line; empty at the end of the input. */
    Optional<String> read(String prompt);

    /** Whether a person is typing, who has seen each answer by the time the shell ends. */
    boolean isInteractive();

    @Override
    void close();
}
