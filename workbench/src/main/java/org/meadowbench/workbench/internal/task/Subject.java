package org.meadowbench.workbench.internal.task;

import java.nio.file.Path;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;

/** What a question is about. A file is read only when its turn comes, so that a bad one costs the others nothing. */
public sealed interface Subject {
    /** The name of text that was given in place of a file. */
    String INLINE = "-e";

    static Subject file(Path path) {
        return new File(path);
    }

    static Subject inline(String text) {
        return new Given(Source.of(INLINE, text));
    }

    static Subject named(Source source) {
        return new Given(source);
    }

    String name();

    Source read(Limits limits);

    /** A file. */
    record File(Path path) implements Subject {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public Source read(Limits limits) {
            return Source.read(path, limits);
        }
    }

    /** Text that is already at hand. */
    record Given(Source source) implements Subject {
        @Override
        public String name() {
            return source.name();
        }

        @Override
        public Source read(Limits limits) {
            return source;
        }
    }
}
