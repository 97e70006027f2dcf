package org.meadowbench.plugins.exporters;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.FaultException;

/** The fixed parts of generated source files, which are resources beside this class. */
final class Templates {
    private static final Pattern SLOT = Pattern.compile("@([A-Z]+)@");

    private Templates() {}

    static String read(String name) {
        try (InputStream stream = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new FaultException("the exporters' template " + name + " cannot be read", e);
        }
    }

    /** The template with each {@code @SLOT@} replaced by its text. */
    static String fill(String name, Map<String, String> slots) {
        return SLOT.matcher(read(name))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }
}
