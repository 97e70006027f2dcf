package org.meadowbench.common;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.common.internal.Text;

/** The values of an extension's options, exactly as they were typed. */
public record Options(Map<String, String> values) {
    public Options {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public static Options none() {
        return new Options(Map.of());
    }

    public static Options of(String name, String value) {
        return new Options(Map.of(name, value));
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** The value of an option that must be given. */
    public String text(String name) {
        return find(name).orElseThrow(() -> new InputException("the option '" + name + "' is missing"));
    }

    /** The value of an option that must be given, as a decimal integer of any size. */
    public BigInteger integer(String name) {
        String value = text(name).strip();
        if (!value.matches("[+-]?[0-9]+")) {
            throw new InputException("the option '" + name + "' must be an integer, not " + Text.quote(value));
        }
        return new BigInteger(value);
    }
}
