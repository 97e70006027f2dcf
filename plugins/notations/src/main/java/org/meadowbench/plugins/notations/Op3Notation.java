package org.meadowbench.plugins.notations;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.Option;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;

/** The three-operand code of the Explicit-Formulas Database. */
public final class Op3Notation implements Notation {
    private static final String RESULT = "result";

    @Override
    public String name() {
        return "op3";
    }

    @Override
    public String description() {
        return "three-operand code of the Explicit-Formulas Database: t0 = X1*Z2";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(RESULT, "the name whose last value is the output, such as X3"));
    }

    @Override
    public Program read(Source source, Context context) {
        return new Op3Code(source, context.budget()).program(context.options().find(RESULT), context);
    }
}
