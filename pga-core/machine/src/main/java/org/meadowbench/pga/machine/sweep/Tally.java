package org.meadowbench.pga.machine.sweep;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What a sweep found on some points. The tallies of disjoint ranges merge, in any order, into that of their union.
 *
 * @param unknown the points at which the program, or the one it is compared with, reached a limit
 * @param zeros the points with the result 0
 * @param mismatches the points at which only one of two programs terminates, or both do with different results
 * @param witness the number of the first mismatch; without a second program, of the first deadlock or divergence
 * @param reason the limit that left a point unknown or ended the sweep early; otherwise empty
 */
public record Tally(
        long points,
        long terminated,
        long deadlock,
        long diverges,
        long unknown,
        long zeros,
        long mismatches,
        Optional<BigInteger> witness,
        String reason) {
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, 0, Optional.empty(), "");

    public Tally merge(Tally other) {
        boolean ownWitness =
                other.witness.isEmpty() || (witness.isPresent() && witness.get().compareTo(other.witness.get()) < 0);
        return new Tally(
                points + other.points,
                terminated + other.terminated,
                deadlock + other.deadlock,
                diverges + other.diverges,
                unknown + other.unknown,
                zeros + other.zeros,
                mismatches + other.mismatches,
                ownWitness ? witness : other.witness,
                reason.compareTo(other.reason) >= 0 ? reason : other.reason);
    }
}
