package org.meadowbench.pga.machine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;

/**
 * Translates assignments of terms to named variables, and branches on relations, into a program: the back end for
 * structured notations. Inputs are variables that may be assigned; any other variable must be assigned before it is
 * read. Code that runs off the end, or goes to a label that is never placed, is D.
 */
public final class ProgramBuilder {
    /** A place in the code. It may be gone to before it is placed. */
    public static final class Label {
        private final int state;

        private Label(int state) {
            this.state = state;
        }
    }

    private final List<Input> inputs;
    private final Emitter emitter;
    private final Registers registers = new Registers();
    private final Budget budget;

    public ProgramBuilder(List<Input> inputs, Context context) {
        this.inputs = List.copyOf(inputs);
        this.emitter = new Emitter(context);
        this.budget = context.budget();
    }

    /** Says where in the source the code that follows comes from, for errors. */
    public void from(Source source, int offset) {
        emitter.from(source, offset);
    }

    public Label newLabel() {
        return new Label(emitter.newState());
    }

    /** Puts a label, once, before the code that follows. */
    public void place(Label label) {
        emitter.place(label.state);
    }

    public void goTo(Label label) {
        emitter.goTo(label.state);
    }

    public void assign(String variable, Term value) {
        compiler(value).assignTo(variable);
    }

    /** Goes to one of two labels. An order is tested by the sign of the difference. */
    public void branch(Relation relation, Label ifTrue, Label ifFalse) {
        Term difference = relation.difference();
        Term tested =
                switch (relation.comparison()) {
                    case EQUAL, NOT_EQUAL -> difference;
                    case LESS, GREATER_OR_EQUAL -> difference.sign().plus(Term.ONE);
                    case GREATER, LESS_OR_EQUAL -> difference.sign().minus(Term.ONE);
                };
        boolean trueAtZero =
                switch (relation.comparison()) {
                    case EQUAL, LESS, GREATER -> true;
                    case NOT_EQUAL, GREATER_OR_EQUAL, LESS_OR_EQUAL -> false;
                };
        int register = compiler(tested).toBeRead();
        emitter.test(register, (trueAtZero ? ifTrue : ifFalse).state, (trueAtZero ? ifFalse : ifTrue).state);
    }

    /** Terminates with a value as the output. */
    public void finishWith(Term value) {
        emitter.finishWith(compiler(value).toBeLast());
    }

    /** The program. This ends the builder's use. */
    public Program build() {
        Map<Integer, String> loads = new LinkedHashMap<>();
        for (Input input : inputs) {
            registers.find(input.name()).ifPresent(register -> loads.put(register, input.variable()));
        }
        return new Program(emitter.sequence(loads), Optional.of(inputs), Optional.empty(), emitter.locator());
    }

    private TermCompiler compiler(Term term) {
        return new TermCompiler(term, emitter, registers, budget);
    }
}
