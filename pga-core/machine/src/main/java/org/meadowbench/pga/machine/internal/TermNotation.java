package org.meadowbench.pga.machine.internal;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Input;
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

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public String write(Program program, Context context) {
        Term term = program.term()
                .orElseThrow(() -> new InputException("this program has a term only if it is total")
                        .suggesting("'meadow term' proves that, and prints the term."));
        List<Input> inputs = program.declaredInputs().orElseThrow();
        return TermText.file(TermText.numbered(term, inputs), inputs, context);
    }
}
