package org.meadowbench.workbench.internal.task;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.Names;

/**
 * An option of a command.
 *
 * @param label what help calls the value
 * @param choices values to offer in completion; the check may accept more
 */
public record Parameter(String name, Kind kind, String label, String description, List<String> choices, Check check) {
    /** What the option takes. */
    public enum Kind {
        FLAG,
        VALUE,
        /** A value that may be given several times. */
        REPEATED,
        /** The path of a file that the task reads. */
        FILE
    }

    /** Throws {@link InputException} for a value that is wrong whatever the subject is. */
    public interface Check {
        Check NONE = (value, names, context) -> {};

        void accept(String value, Names names, Context context);
    }

    public static Parameter flag(String name, String description) {
        return new Parameter(name, Kind.FLAG, "", description, List.of("true", "false"), Check.NONE);
    }

    public static Parameter of(String name, Kind kind, String label, String description) {
        return new Parameter(name, kind, label, description, List.of(), Check.NONE);
    }

    /** One of some words; the first is the default. */
    public static Parameter choice(String name, String description, String... words) {
        return new Parameter(name, Kind.VALUE, String.join("|", words), description, List.of(words), Check.NONE);
    }

    public Parameter checked(Check other, String... offered) {
        return new Parameter(name, kind, label, description, List.of(offered), other);
    }

    /** Whether {@link #choices} are the only values. */
    public boolean isClosed() {
        return check == Check.NONE && !choices.isEmpty();
    }

    /** The check that a value names an extension of a point. */
    public static Check naming(Class<? extends Extension> point, String kind) {
        return (value, names, context) -> context.extensions().require(point, kind, value);
    }

    /** The value of an option as a whole number in a range. */
    public static long number(String option, String value, long least, long most) {
        try {
            long number = Long.parseLong(value.strip().replace("_", ""));
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw notANumber(option, value, least, most);
        }
        throw notANumber(option, value, least, most);
    }

    private static InputException notANumber(String option, String value, long least, long most) {
        return new InputException(
                option + " must be a whole number from " + least + " to " + most + ", not " + Text.quote(value));
    }
}
