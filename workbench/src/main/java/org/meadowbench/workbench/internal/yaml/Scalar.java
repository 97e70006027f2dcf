package org.meadowbench.workbench.internal.yaml;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Location;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.workbench.internal.task.Parameter;

/**
 * A value as it was typed: {@code 010}, {@code 0.10} and {@code no} are texts like any other.
 *
 * @param plain whether it stood without quotes
 */
public record Scalar(Place place, String text, boolean plain) implements Node {
    @Override
    public String shape() {
        return isAbsent() ? "empty" : "the value " + Text.quote(text);
    }

    @Override
    public List<Node> items() {
        return isAbsent() ? List.of() : List.of(this);
    }

    public long number(String what, long least, long most) {
        return place.blame(() -> Parameter.number(what, Typography.plain(text), least, most));
    }

    public boolean truth(String what) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw error(what + " must be true or false, not " + Text.quote(text));
        };
    }

    /** The file that this names, from the folder of the YAML file. Either kind of slash separates folders. */
    public Path path() {
        try {
            return Path.of(place.source().name()).resolveSibling(text.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error(Text.quote(text) + " is no file name: " + e.getReason());
        }
    }

    /** Runs a job that reads this text as a source of its own, and moves its error to the same spot in the YAML. */
    public <T> T parse(Supplier<T> job) {
        try {
            return job.get();
        } catch (InputException e) {
            throw e.at(e.location().map(this::spot).orElse(place).location());
        }
    }

    boolean isAbsent() {
        return plain && text.isEmpty();
    }

    // Quoting and folding add characters and change white space, but keep the others in their order.
    private Place spot(Location inner) {
        int end = 0;
        for (int line = 1; line < inner.line(); line++) {
            end = text.indexOf('\n', end) + 1;
        }
        end = Math.min(end + inner.column(), text.length());
        String whole = place.source().text();
        boolean block = !plain && "|>".indexOf(whole.charAt(place.offset())) >= 0;
        int at = block ? whole.indexOf('\n', place.offset()) : place.offset() - (plain ? 1 : 0);
        for (int i = 0; i < end; i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                at = whole.indexOf(text.charAt(i), at + 1);
                if (at < 0) {
                    return place;
                }
            }
        }
        return new Place(place.source(), Math.max(at, place.offset()));
    }
}
