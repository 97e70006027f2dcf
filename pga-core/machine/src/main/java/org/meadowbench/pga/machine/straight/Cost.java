package org.meadowbench.pga.machine.straight;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;

/** What a strategy minimises. Ties go to the shorter program, and then to the one with fewer variables. */
public enum Cost {
    LENGTH,
    MULTIPLICATIONS,
    INVERSIONS;

    /** The cost whose {@link #key} this is; throws {@link InputException} for another word. */
    public static Cost named(String key) {
        List<String> keys = Arrays.stream(values()).map(Cost::key).toList();
        if (!keys.contains(key)) {
            throw new InputException("unknown cost " + Text.quote(key)).suggesting(Text.choose(key, keys));
        }
        return valueOf(key.toUpperCase(Locale.ROOT));
    }

    /** The word that a user types. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int of(StraightLine program) {
        return switch (this) {
            case LENGTH -> program.length();
            case MULTIPLICATIONS -> program.multiplications();
            case INVERSIONS -> program.inversions();
        };
    }

    /** Puts cheaper programs first. */
    public Comparator<StraightLine> order() {
        return Comparator.comparingInt(this::of)
                .thenComparingInt(StraightLine::length)
                .thenComparingInt(StraightLine::registers);
    }
}
