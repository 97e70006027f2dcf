package org.meadowbench.workbench.internal.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;

/** An answer under construction. */
public final class Reply {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Status status;

    public Reply(Status status) {
        this.status = status;
    }

    /** Makes the status no better than this one. */
    public Reply atBest(Status other) {
        status = status.worst(other);
        return this;
    }

    public Reply field(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    public Reply fields(Map<String, Object> more) {
        fields.putAll(more);
        return this;
    }

    /** Adds one or more lines to the plain result. */
    public Reply line(String text) {
        lines.add(text.stripTrailing());
        return this;
    }

    /** Starts the plain result with a comment that says which program it is about, unless the title is empty. */
    public Reply heading(String title) {
        return title.isEmpty() ? this : line("// " + title.replaceAll("\\R|\\p{Cc}", " "));
    }

    public Reply note(String text) {
        notes.add(text);
        return this;
    }

    public Answer answer() {
        return new Answer(status, fields, lines.size() == 1 ? lines.get(0) : String.join("\n", lines), notes);
    }
}
