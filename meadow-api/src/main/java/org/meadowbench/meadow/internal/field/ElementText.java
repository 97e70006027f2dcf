package org.meadowbench.meadow.internal.field;

import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;

/**
 * The text of one element, read as a term.
 *
 * @param advice how this meadow's elements are written, for an error
 */
public record ElementText(String text, String meadowName, String advice) {
    /** The value of the text, which may use the given names and operations. */
    public <E> E valueIn(Meadow<E> meadow, Map<String, E> names, Operation... operations) {
        TermDag term = term(operations);
        for (String name : term.variables()) {
            if (!names.containsKey(name)) {
                throw error(name.equals(text.strip()) ? "" : "it has no " + Text.quote(name));
            }
        }
        for (Operation operation : term.operations()) {
            if (meadow.interpret(operation).isEmpty()) {
                throw error("it has no operation " + operation.name());
            }
        }
        return new Evaluator<>(meadow, Budget.start(Limits.defaults()))
                .values(term, names)
                .get(0);
    }

    public TermDag term(Operation... operations) {
        try {
            Source source = Source.of("value", text);
            return TermDag.of(Terms.parse(source, List.of(operations), Budget.start(Limits.defaults())));
        } catch (InputException e) {
            throw error(e.problem());
        }
    }

    /** The error that the text is no element, with its cause unless that is empty. */
    public InputException error(String cause) {
        String problem = Text.quote(text) + " is no element of " + meadowName;
        return new InputException(cause.isEmpty() ? problem : problem + ": " + cause).suggesting(advice);
    }
}
