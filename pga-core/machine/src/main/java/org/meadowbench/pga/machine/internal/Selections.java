package org.meadowbench.pga.machine.internal;

import java.util.List;
import org.meadowbench.meadow.term.Term;

/** Selections as the arithmetic that they abbreviate. */
public final class Selections {
    private Selections() {}

    /** A node on new operands, with {@code t + c/c*(u - t)} for a selection. A step for {@code TermDag.fold}. */
    public static Term spellOut(Term node, List<Term> operands) {
        if (node.kind() != Term.Kind.SELECT) {
            return node.withOperands(operands);
        }
        Term unit = operands.get(0).over(operands.get(0));
        return operands.get(1).plus(unit.times(operands.get(2).minus(operands.get(1))));
    }
}
