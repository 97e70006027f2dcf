package org.meadowbench.common;

import java.util.List;
import java.util.Optional;
import org.meadowbench.common.internal.ClassPathExtensions;
import org.meadowbench.common.internal.Text;

/** The installed extensions, through which one finds another. Safe across threads. */
public interface Extensions {
    /** Those that {@link java.util.ServiceLoader} finds beside this class. */
    static Extensions onClassPath() {
        return new ClassPathExtensions(Extensions.class.getClassLoader());
    }

    /** Every extension of a point, in order of name. */
    <P extends Extension> List<P> all(Class<P> point);

    /** The extension that a name stands for. */
    default <P extends Extension> Optional<Configured<P>> find(Class<P> point, String name) {
        for (P extension : all(point)) {
            Optional<Options> options = extension.recognise(name);
            if (options.isPresent()) {
                return Optional.of(new Configured<>(extension, options.get()));
            }
        }
        return Optional.empty();
    }

    /** The names to show to a user who needs one of a point. */
    default List<String> spellings(Class<? extends Extension> point) {
        return all(point).stream().flatMap(each -> each.spellings().stream()).toList();
    }

    /** As {@link #find}, with an error that calls the extension a {@code kind} and suggests another name. */
    default <P extends Extension> Configured<P> require(Class<P> point, String kind, String name) {
        return find(point, name)
                .orElseThrow(() -> new InputException("unknown " + kind + " " + Text.quote(name))
                        .suggesting(Text.choose(name, spellings(point))));
    }
}
