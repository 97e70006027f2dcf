package org.meadowbench.plugins.notations;

import java.math.BigInteger;
import org.meadowbench.pga.syntax.Instruction;

/**
 * An instruction of the PGL family, and where it stands in the text.
 *
 * @param payload the action or test; for a form with a number, a jump by that number; otherwise {@code !}
 */
record PglInstruction(Dialect.Form form, Instruction payload, int offset) {
    BigInteger number() {
        return payload.counter();
    }

    /** Whether this is a test that may skip the next instruction. */
    boolean isTest() {
        return form == Dialect.Form.ACTION && payload.kind() != Instruction.Kind.BASIC;
    }
}
