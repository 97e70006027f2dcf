package org.meadowbench.workbench.internal.plugins;

import org.meadowbench.common.Extension;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.theory.TheoryProvider;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Strategy;

/** The extension points. */
public enum Point {
    MEADOW(MeadowProvider.class, "meadow", "meadows"),
    THEORY(TheoryProvider.class, "theory", "theories"),
    STRATEGY(Strategy.class, "strategy", "strategies"),
    EXPORTER(Exporter.class, "exporter", "exporters");

    private final Class<? extends Extension> type;
    private final String kind;
    private final String key;

    Point(Class<? extends Extension> type, String kind, String key) {
        this.type = type;
        this.kind = kind;
        this.key = key;
    }

    public Class<? extends Extension> type() {
        return type;
    }

    /** What messages call one of its extensions. */
    public String kind() {
        return kind;
    }

    /** The key of a configuration file under which its extensions get names. */
    public String key() {
        return key;
    }
}
