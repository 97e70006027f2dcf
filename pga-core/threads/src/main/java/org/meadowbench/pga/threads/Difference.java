package org.meadowbench.pga.threads;

import java.util.List;
import java.util.stream.Collectors;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.syntax.Instruction;

/**
 * What tells two threads apart: after the same actions and replies, they go on differently.
 *
 * @param left the next action of the first thread, {@code S} or {@code D}
 * @param right the same for the second
 */
public record Difference(List<Exchange> trace, String left, String right) {
    private static final int MOST_SHOWN = 12;

    /** An action and the reply to it. */
    public record Exchange(String action, boolean reply) {
        @Override
        public String toString() {
            return Instruction.basic(action) + "=" + reply;
        }
    }

    public Difference {
        trace = List.copyOf(trace);
    }

    /** A sentence, which leaves out the start of a long trace. */
    @Override
    public String toString() {
        int skipped = Math.max(0, trace.size() - MOST_SHOWN);
        String shown = trace.stream().skip(skipped).map(Exchange::toString).collect(Collectors.joining(", "));
        String when = trace.isEmpty()
                ? "at the start"
                : "after " + (skipped > 0 ? Text.count(skipped, "action") + " and then " : "") + shown;
        return when + " the first thread goes on with " + left + " and the second with " + right;
    }
}
