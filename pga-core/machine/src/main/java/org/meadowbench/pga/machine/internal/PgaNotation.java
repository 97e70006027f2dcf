package org.meadowbench.pga.machine.internal;

import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.syntax.Pga;

/** Instruction sequences as the paper writes them. */
public final class PgaNotation implements Notation {
    @Override
    public String name() {
        return "pga";
    }

    @Override
    public String description() {
        return "instruction sequences: a0.cp(x0); -a0.test:0; #2; (y.cp(a0); !)^w";
    }

    @Override
    public Program read(Source source, Context context) {
        return Program.of(Pga.parse(source, context.budget()), action -> Pga.locate(source, action));
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public String write(Program program, Context context) {
        return Pga.format(program.sequence(), context.budget());
    }
}
