package org.meadowbench.pga.machine;

import java.util.Optional;

/**
 * The end of a run.
 *
 * @param value the output, where the run terminated
 * @param steps the actions performed, tests included and jumps not
 * @param reason why the outcome is unknown; otherwise empty
 */
public record Run<E>(Outcome outcome, Optional<E> value, long steps, String reason) {}
