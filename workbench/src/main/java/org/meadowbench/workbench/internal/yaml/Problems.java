package org.meadowbench.workbench.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;

/** Gathers the errors in the parts of a file, so that one attempt shows them all. */
public final class Problems {
    private static final int MOST_SHOWN = 10;

    private final Map<String, InputException> found = new LinkedHashMap<>();

    public void attempt(Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            found.putIfAbsent(String.valueOf(e.getMessage()), e);
        }
    }

    /** Throws the first error, with the others after its suggestion. */
    public void throwAny() {
        if (found.isEmpty()) {
            return;
        }
        InputException first = found.values().iterator().next();
        List<String> lines = new ArrayList<>(List.of(first.suggestion()));
        found.keySet().stream().limit(MOST_SHOWN).skip(1).forEach(lines::add);
        if (found.size() > MOST_SHOWN) {
            lines.add("... and " + Text.count(found.size() - MOST_SHOWN, "more error"));
        }
        throw first.suggesting(String.join("\n", lines).strip());
    }
}
