package org.meadowbench.algebra.forms;

import java.util.List;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;

/**
 * One row of a table of cases.
 *
 * @param conditions all of which hold in this case; none where it is the only one
 * @param value a reduced fraction whose denominator is not zero in this case
 */
public record Case(List<Relation> conditions, Term value) {
    public Case {
        conditions = List.copyOf(conditions);
    }
}
