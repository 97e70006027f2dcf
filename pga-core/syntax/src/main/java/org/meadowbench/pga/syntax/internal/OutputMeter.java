package org.meadowbench.pga.syntax.internal;

import java.util.function.IntConsumer;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/**
 * Holds printing to the budget. It is given the length of each instruction or symbol, and counts a very long one as
 * several, since a power can repeat a name or a jump counter of any size.
 */
public final class OutputMeter implements IntConsumer {
    private static final int CHARACTERS_A_SYMBOL = 40;

    private final Budget budget;
    private long symbols;

    public OutputMeter(Budget budget) {
        this.budget = budget;
    }

    @Override
    public void accept(int characters) {
        int count = 1 + characters / CHARACTERS_A_SYMBOL;
        symbols += count;
        budget.require(Limit.OUTPUT, symbols);
        budget.spend(count);
    }
}
