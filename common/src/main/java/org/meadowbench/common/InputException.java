package org.meadowbench.common;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad input or usage: the place, an excerpt, the cause and a suggestion, as far as they are known. */
public final class InputException extends MeadowbenchException {
    private final String problem;
    private final @Nullable Location location;
    private final String suggestion;

    public InputException(String problem) {
        this(problem, null, "");
    }

    public InputException(Location location, String problem) {
        this(problem, location, "");
    }

    private InputException(String problem, @Nullable Location location, String suggestion) {
        super((location == null ? problem : location + ": " + problem + "\n" + location.excerpt())
                + (suggestion.isEmpty() ? "" : "\n" + suggestion));
        this.problem = problem;
        this.location = location;
        this.suggestion = suggestion;
    }

    /** This error with advice on how to mend it; empty advice is none. */
    public InputException suggesting(String advice) {
        return new InputException(problem, location, advice);
    }

    /** This error at another place, for text that was cut out of a larger file. */
    public InputException at(Location place) {
        return new InputException(problem, place, suggestion);
    }

    public String problem() {
        return problem;
    }

    public Optional<Location> location() {
        return Optional.ofNullable(location);
    }

    public String suggestion() {
        return suggestion;
    }
}
