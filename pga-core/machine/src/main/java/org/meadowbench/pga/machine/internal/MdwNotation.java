package org.meadowbench.pga.machine.internal;

import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;

/** Structured programs. */
public final class MdwNotation implements Notation {
    @Override
    public String name() {
        return "mdw";
    }

    @Override
    public String description() {
        return "structured programs: input p, q; if (p < q) { return q; } return p;";
    }

    @Override
    public Program read(Source source, Context context) {
        return new MdwParser(source, context).parse();
    }
}
