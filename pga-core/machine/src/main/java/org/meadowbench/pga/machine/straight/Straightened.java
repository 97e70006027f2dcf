package org.meadowbench.pga.machine.straight;

/**
 * What a strategy made of a term.
 *
 * @param strategy the name of the strategy that made the program
 * @param optimal whether it is proved that no straight-line program that meets the goal costs less
 */
public record Straightened(StraightLine program, String strategy, boolean optimal) {}
