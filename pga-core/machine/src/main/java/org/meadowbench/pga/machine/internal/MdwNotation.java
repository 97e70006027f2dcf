package org.meadowbench.pga.machine.internal;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Machine;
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

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public String write(Program program, Context context) {
        Executable executable = Machine.load(program, context);
        List<Input> inputs = executable.inputs();
        if (!inputs.isEmpty() && !inputs.get(inputs.size() - 1).variable().equals("x" + (inputs.size() - 1))) {
            throw new InputException("an .mdw program lists all its inputs, and "
                    + Text.quote(inputs.get(inputs.size() - 1).variable()) + " has too many before it");
        }
        return program.term()
                .map(term ->
                        MdwWriter.write(term, inputs.stream().map(Input::name).toList(), context.budget()))
                .orElseGet(() -> new MdwTranscript(executable, context.budget()).write());
    }
}
