package org.meadowbench.analysis.internal.deciding;

import java.util.ArrayList;
import java.util.List;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.analysis.internal.unrolling.Exploration;
import org.meadowbench.analysis.internal.unrolling.Unrolled;

/** Where an unrolled program is known to terminate, and where it is known not to. */
record Domain(Condition defined, List<Condition> undefined) {
    /** Where the two may not cover all inputs, the inquiry is told to go deeper. */
    static Domain of(Unrolled unrolled, Exploration exploration, Inquiry inquiry, TermBuilder terms) {
        long questions = 1L + unrolled.doomed().size() + unrolled.cuts().size();
        List<Condition> undefined = new ArrayList<>();
        for (Condition doomed : unrolled.doomed()) {
            if (inquiry.ask(doomed, questions) != Inquiry.Answer.NO) {
                undefined.add(doomed);
            }
        }
        for (Unrolled.Cut cut : unrolled.cuts()) {
            Inquiry.Answer passed = inquiry.ask(cut.guard(), questions);
            if (passed != Inquiry.Answer.NO) {
                Condition returns = cut.returns().stream().reduce(Condition.FALSE, terms::or);
                undefined.add(terms.and(cut.guard(), returns));
                if (inquiry.ask(terms.and(cut.guard(), returns.negate()), questions) != Inquiry.Answer.NO) {
                    inquiry.deepen(exploration, cut, passed);
                }
            }
        }
        return new Domain(undefined.isEmpty() ? Condition.TRUE : unrolled.terminates(), undefined);
    }
}
