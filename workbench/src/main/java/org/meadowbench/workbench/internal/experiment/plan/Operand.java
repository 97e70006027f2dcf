package org.meadowbench.workbench.internal.experiment.plan;

import java.util.Map;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.internal.io.Hashes;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.tasks.Programs;

/**
 * A program, a claim or the name of a meadow, with its text at hand.
 *
 * @param label what results call it
 * @param line where it starts in its file
 * @param reading the options that say how to read it, such as {@code notation}
 */
public record Operand(String label, Source source, int line, Map<String, String> reading, String hash) {
    static Operand of(String label, Source source, Map<String, String> reading) {
        return new Operand(label, source, source.location(0).line(), reading, Hashes.of(source.text()));
    }

    /** Its reading options beside another program, without a notation that the text shows by itself. */
    Map<String, String> sharedReading() {
        boolean evident = isInline() && reading.equals(Map.of("notation", Programs.recognise(source.text())));
        return evident ? Map.of() : reading;
    }

    public boolean isInline() {
        return source.name().equals(Subject.INLINE);
    }

    public Subject subject() {
        return Subject.named(source);
    }
}
