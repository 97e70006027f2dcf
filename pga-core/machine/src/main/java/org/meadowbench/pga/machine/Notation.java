package org.meadowbench.pga.machine;

import java.util.List;
import java.util.function.Function;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;

/** The extension point for a way of writing programs. Options, such as which output is meant, are the context's. */
public interface Notation extends Extension {
    /** One program of a file. It is translated on demand, so that it fails alone and has a budget of its own. */
    interface Part {
        /** What the file calls it; empty where the file is one program. */
        String name();

        Program read(Context context);

        static Part of(String name, Function<Context, Program> reader) {
            return new Part() {
                @Override
                public String name() {
                    return name;
                }

                @Override
                public Program read(Context context) {
                    return reader.apply(context);
                }
            };
        }
    }

    /** The endings of this notation's files, in lower case and without the dot. */
    default List<String> fileExtensions() {
        return List.of(name());
    }

    /** The one program of a source; throws {@code InputException}, with the place, for a bad one. */
    Program read(Source source, Context context);

    /** The programs of a source, in order. Override this where a file can hold several. */
    default List<Part> parts(Source source, Context context) {
        return List.of(Part.of("", own -> read(source, own.with(context.options()))));
    }

    /** Whether {@link #write} is supported. */
    default boolean writes() {
        return false;
    }

    /** The text of a file with the program's behaviour, without a final line end. */
    default String write(Program program, Context context) {
        throw new InputException("the notation " + name() + " is read but not written");
    }
}
