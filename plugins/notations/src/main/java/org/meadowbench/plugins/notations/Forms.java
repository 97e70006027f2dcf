package org.meadowbench.plugins.notations;

import java.util.List;
import java.util.Optional;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;

/** Takes FPCore's forms apart, with an error for one of the wrong shape. */
final class Forms {
    private final Source source;

    Forms(Source source) {
        this.source = source;
    }

    InputException error(Expression expression, String problem) {
        return source.error(expression.offset(), problem);
    }

    /** The operands, of which there must be so many. */
    List<Expression> operands(Expression form, int count) {
        if (form.operands().size() != count) {
            throw error(form, Text.quote(form.head()) + " takes " + Text.count(count, "operand"));
        }
        return form.operands();
    }

    String symbol(Expression expression) {
        if (expression.atom().isEmpty() || FpcoreNumbers.isNumber(expression)) {
            throw error(expression, "expected a name");
        }
        return expression.atom();
    }

    /** The bindings {@code ([name value ...] ...)}, each of so many items. */
    List<List<Expression>> bindings(Expression list, int size) {
        String shape = size == 2 ? "[name value]" : "[name start update]";
        if (list.kind() != Expression.Kind.LIST) {
            throw error(list, "expected a list of bindings " + shape);
        }
        for (Expression binding : list.items()) {
            if (binding.items().size() != size) {
                throw error(binding, "expected a binding " + shape);
            }
            symbol(binding.items().get(0));
        }
        return list.items().stream().map(Expression::items).toList();
    }

    /** The one item after the properties that start at an index. */
    Expression body(Expression form, int start) {
        List<Expression> items = form.items();
        int index = start;
        while (index + 1 < items.size() && items.get(index).atom().startsWith(":")) {
            index += 2;
        }
        if (index != items.size() - 1) {
            throw error(
                    index < items.size() ? items.get(index + 1) : form, "expected one expression after the properties");
        }
        return items.get(index);
    }

    /** The same where the properties must not change its value; rounding to floating point is ignored. */
    Expression exactBody(Expression form, int start) {
        Expression body = body(form, start);
        boolean rounds = form.head().equals("#")
                || form.property(":precision").map(Expression::atom).equals(Optional.of("integer"));
        if (rounds && !body.atom().matches("[+-]?[0-9]+")) {
            throw error(form, "':precision integer' rounds, which a meadow cannot do");
        }
        return body;
    }

    InputException unsupported(Expression place, String operation) {
        return error(place, "the operation " + Text.quote(operation) + " is not available in a meadow")
                .suggesting(
                        "These are: + - * / fabs fmin fmax fma, pow with an integer, comparisons, if, let and while.");
    }
}
