package org.meadowbench.pga.machine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.pga.syntax.internal.Ints;

/** The auxiliary variables of a translated program: one for each name, and a pool for intermediate values. */
final class Registers {
    private final Map<String, Integer> named = new HashMap<>();
    private final BitSet temporary = new BitSet();
    private final Ints free = new Ints();
    private int count;

    int of(String name) {
        return named.computeIfAbsent(name, unused -> count++);
    }

    Optional<Integer> find(String name) {
        return Optional.ofNullable(named.get(name));
    }

    int borrow() {
        if (!free.isEmpty()) {
            return free.removeLast();
        }
        temporary.set(count);
        return count++;
    }

    /** Returns a borrowed register to the pool; that of a name never goes there. */
    void release(int register) {
        if (temporary.get(register)) {
            free.add(register);
        }
    }
}
