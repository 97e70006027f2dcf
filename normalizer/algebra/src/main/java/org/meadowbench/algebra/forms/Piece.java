package org.meadowbench.algebra.forms;

/** A region on which a term has this value, whose denominator is not zero there. */
record Piece(Region region, Fraction value) {}
