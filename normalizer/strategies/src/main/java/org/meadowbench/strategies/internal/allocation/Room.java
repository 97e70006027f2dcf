package org.meadowbench.strategies.internal.allocation;

/**
 * The terms on which a circuit gets variables.
 *
 * @param spillPrice The machine has no memory to spill to, but a search may pretend that it has, at this price in
 *     instructions for each value. That tells it how far a circuit is from fitting.
 * @param scheduled Whether gates are computed in the circuit's order. Otherwise each is computed when its reader asks for
 *     it, which shares less and always fits where the {@link Needs} do.
 */
public record Room(int registers, int spillPrice, boolean scheduled) {
    /** The machine as it is. */
    public static Room of(int registers) {
        return spilling(registers, Integer.MAX_VALUE);
    }

    public static Room spilling(int registers, int price) {
        return new Room(registers, price, true);
    }

    public Room onDemand() {
        return new Room(registers, spillPrice, false);
    }
}
