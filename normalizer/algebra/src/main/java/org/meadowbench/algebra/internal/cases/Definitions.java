package org.meadowbench.algebra.internal.cases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.algebra.internal.fraction.Sum;

/** What the atoms of a search stand for, and which sums were too large to add up. Shared by all its cases. */
final class Definitions {
    private static final long MAX_TERMS = 1_000_000;

    private final int first;
    private final Map<Sum, Integer> numbers = new HashMap<>();
    private final List<Sum> sums = new ArrayList<>();
    private final List<BitSet> variables = new ArrayList<>();
    private final Map<Sum, Long> tooLarge = new HashMap<>();
    private long terms;

    /** Atoms are numbered from {@code first}, which is above every variable of the problem. */
    Definitions(int first) {
        this.first = first;
    }

    int number(Sum definition) {
        return numbers.computeIfAbsent(definition, unseen -> {
            BitSet occurring = new BitSet();
            definition.terms().forEach(term -> term.bases().forEach(base -> occurring.or(base.variables())));
            variables.add(beneath(occurring));
            sums.add(definition);
            terms += definition.size();
            return first + sums.size() - 1;
        });
    }

    boolean isAtom(int variable) {
        return variable >= first;
    }

    Sum of(int atom) {
        return sums.get(atom - first);
    }

    /** The variables of the problem on which these variables and atoms depend. */
    BitSet beneath(BitSet mixed) {
        BitSet plain = mixed.get(0, first);
        mixed.stream().filter(this::isAtom).forEach(atom -> plain.or(variables.get(atom - first)));
        return plain;
    }

    boolean isTooLarge(Sum sum, long work) {
        return tooLarge.getOrDefault(sum, 0L) >= work;
    }

    void noteTooLarge(Sum sum, long work) {
        tooLarge.put(sum, work);
        terms += sum.size();
    }

    /** Forgets everything if it has grown large, and says so. No atom may be in use. */
    boolean forgetIfLarge() {
        boolean large = terms > MAX_TERMS;
        if (large) {
            numbers.clear();
            sums.clear();
            variables.clear();
            tooLarge.clear();
            terms = 0;
        }
        return large;
    }
}
