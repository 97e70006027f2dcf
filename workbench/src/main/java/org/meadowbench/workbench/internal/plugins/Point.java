package org.meadowbench.workbench.internal.plugins;

import org.meadowbench.common.Extension;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.theory.TheoryProvider;
import org.meadowbench.pga.machine.InstructionSet;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.pga.threads.Picture;
import org.meadowbench.workbench.runner.Runner;

/** The extension points. */
public enum Point {
    MEADOW(MeadowProvider.class, "meadow", "meadows"),
    INSTRUCTION_SET(InstructionSet.class, "instruction set", "instruction-sets"),
    NOTATION(Notation.class, "notation", "notations"),
    THEORY(TheoryProvider.class, "theory", "theories"),
    STRATEGY(Strategy.class, "strategy", "strategies"),
    PICTURE(Picture.class, "picture", "pictures"),
    EXPORTER(Exporter.class, "exporter", "exporters"),
    RUNNER(Runner.class, "runner", "runners");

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
