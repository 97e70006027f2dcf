package org.meadowbench.workbench.internal.task;

import java.util.Map;
import java.util.Objects;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.plugins.Blame;

/** Sorts what goes wrong into bad input, a limit or a fault, and words it as an answer. */
public final class Failures {
    public static final String OUT_OF_MEMORY = "the memory limit was reached";

    private Failures() {}

    public static MeadowbenchException classify(Throwable thrown) {
        if (thrown instanceof MeadowbenchException known) {
            return known;
        }
        if (thrown instanceof OutOfMemoryError) {
            return new LimitException(OUT_OF_MEMORY + "; raise it with Java's -Xmx, as in MEADOW_OPTS=-Xmx8g");
        }
        return new FaultException(Blame.describe(thrown), thrown);
    }

    /** How messages name what a label's question is about; empty where it says nothing. */
    public static String title(Map<String, Object> label) {
        return label.getOrDefault("source", "") + (label.containsKey("name") ? " (" + label.get("name") + ")" : "");
    }

    public static Answer answer(MeadowbenchException failure, Map<String, Object> label, String verdictField) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        String title = title(label);
        String where = title.isEmpty() || title.equals(Subject.INLINE) ? "" : title + ": ";
        if (failure instanceof LimitException) {
            Reply reply = new Reply(Status.UNKNOWN).fields(label);
            if (!verdictField.isEmpty()) {
                reply.field(verdictField, "unknown").line("unknown");
            }
            return reply.field("reason", message).note(where + message).answer();
        }
        boolean located =
                failure instanceof InputException bad && bad.location().isPresent();
        Object name = label.get("name");
        String note = located || message.startsWith(where) ? message : where + message;
        if (located && name != null) {
            note += "\nThis is in " + Text.quote(name.toString()) + ".";
        }
        return new Reply(failure instanceof InputException ? Status.BAD_INPUT : Status.FAULT)
                .fields(label)
                .field("error", message)
                .note(note)
                .answer();
    }
}
