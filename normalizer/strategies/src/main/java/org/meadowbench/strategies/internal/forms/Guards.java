package org.meadowbench.strategies.internal.forms;

import java.util.List;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** Merges nested selections that share a branch, as {@code &&} and {@code ||} leave them, by the laws of fields. */
public final class Guards {
    private Guards() {}

    /** Linear in the term. */
    public static Term merge(Term term) {
        return TermDag.of(term)
                .<Term>fold((node, operands) -> node.kind() == Term.Kind.SELECT
                        ? select(operands.get(0), operands.get(1), operands.get(2))
                        : node.withOperands(operands))
                .get(0);
    }

    private static Term select(Term condition, Term zeroArm, Term otherArm) {
        Term ifZero = tests(zeroArm, condition) ? zeroArm.operand(1) : zeroArm;
        Term otherwise = tests(otherArm, condition) ? otherArm.operand(2) : otherArm;
        if (ifZero.equals(otherwise)) {
            return ifZero;
        }
        if (isFlag(condition)) {
            return condition.operand(1).equals(Term.ZERO)
                    ? Term.select(condition.operand(0), ifZero, otherwise)
                    : Term.select(condition.operand(0), otherwise, ifZero);
        }
        for (int arm = 1; arm <= 2; arm++) {
            if (otherwise.kind() == Term.Kind.SELECT && otherwise.operand(arm).equals(ifZero)) {
                return Term.select(condition.times(leaving(otherwise, arm)), ifZero, otherwise.operand(3 - arm));
            }
            if (ifZero.kind() == Term.Kind.SELECT && ifZero.operand(arm).equals(otherwise)) {
                return Term.select(not(condition).times(leaving(ifZero, arm)), otherwise, ifZero.operand(3 - arm));
            }
        }
        return Term.select(condition, ifZero, otherwise);
    }

    // A term that is not zero just where the selection does not take this arm.
    private static Term leaving(Term selection, int arm) {
        return arm == 1 ? selection.operand(0) : not(selection.operand(0));
    }

    private static Term not(Term condition) {
        return Term.select(condition, Term.ONE, Term.ZERO);
    }

    private static boolean tests(Term term, Term condition) {
        return term.kind() == Term.Kind.SELECT && term.operand(0).equals(condition);
    }

    private static boolean isFlag(Term term) {
        return term.kind() == Term.Kind.SELECT
                && term.operands().subList(1, 3).containsAll(List.of(Term.ZERO, Term.ONE));
    }
}
