package org.meadowbench.workbench.internal.tasks;

import java.util.Locale;

/** How answers spell constants. */
final class Words {
    private Words() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
