package org.meadowbench.pga.machine.straight;

/**
 * What a strategy made of a term.
 *
 * @param strategy the name of the strategy that made the program
 * @param optimal whether it is proved that no straight-line program that meets the goal costs less
 * @param hurried whether the clock cut the search for a cheaper program short, so that another run may give another
 */
public record Straightened(StraightLine program, String strategy, boolean optimal, boolean hurried) {
    public Straightened(StraightLine program, String strategy, boolean optimal) {
        this(program, strategy, optimal, false);
    }
}
