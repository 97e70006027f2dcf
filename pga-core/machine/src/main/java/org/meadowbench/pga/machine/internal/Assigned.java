package org.meadowbench.pga.machine.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which names are assigned on every path to the place that a parser has reached. */
final class Assigned {
    /** What a block added; {@code returns} where no path leaves it at its end. */
    record Gain(List<String> names, boolean returns) {
        static final Gain NOTHING = new Gain(List.of(), false);
    }

    /** The start of a block. */
    record Mark(int size, boolean unreachable) {}

    private final Set<String> ever = new LinkedHashSet<>();
    private final Set<String> certain = new HashSet<>();
    private final List<String> trail = new ArrayList<>();
    private boolean unreachable;

    void add(String name) {
        ever.add(name);
        if (certain.add(name)) {
            trail.add(name);
        }
    }

    void returned() {
        unreachable = true;
    }

    boolean isCertain(String name) {
        return (unreachable ? ever : certain).contains(name);
    }

    /** The names that are assigned somewhere before this place. */
    Set<String> ever() {
        return ever;
    }

    Mark mark() {
        return new Mark(trail.size(), unreachable);
    }

    /** Forgets what was assigned since a mark, and returns it. */
    Gain undo(Mark mark) {
        List<String> added = trail.subList(mark.size, trail.size());
        Gain gain = new Gain(List.copyOf(added), unreachable);
        added.forEach(certain::remove);
        added.clear();
        unreachable = mark.unreachable;
        return gain;
    }

    /** Goes on after one of two blocks. */
    void join(Gain first, Gain second) {
        Set<String> inSecond = new HashSet<>(second.names);
        for (String name : first.returns ? second.names : first.names) {
            if (second.returns || inSecond.contains(name)) {
                add(name);
            }
        }
        unreachable |= first.returns && second.returns;
    }
}
