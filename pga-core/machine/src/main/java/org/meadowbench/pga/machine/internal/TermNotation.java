package org.meadowbench.pga.machine.internal;

import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;

/** A program that is one meadow term. */
public final class TermNotation implements Notation {
    @Override
    public String name() {
        return "term";
    }

    @Override
    public String description() {
        return "a meadow term: (x + y)^2/(x - y)";
    }

    @Override
    public Program read(Source source, Context context) {
        return Program.of(Terms.parse(source, Machine.operations(context), context.budget()), context);
    }
}
