package org.meadowbench.plugins.notations;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.machine.Program;

/** One form {@code (FPCore [identifier] (arguments) :key value ... body)}, which is checked only when translated. */
final class Benchmark {
    private final Source source;
    private final Expression form;
    private final int number;

    /** The number is its place in the file, from 1. */
    Benchmark(Source source, Expression form, int number) {
        if (form.kind() != Expression.Kind.LIST) {
            throw source.error(form.offset(), "expected '(FPCore', but found " + Text.quote(form.text()))
                    .suggesting("A comment starts with ';'.");
        }
        this.source = source;
        this.form = form;
        this.number = number;
    }

    /** Its title, else its identifier, else its number. */
    String name() {
        String title = form.property(":name").map(Expression::text).orElse("");
        String name = !title.isBlank() ? title : !identifier().isEmpty() ? identifier() : String.valueOf(number);
        return name.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }

    boolean isCalled(String name) {
        return name.equals(name()) || (!name.isEmpty() && name.equals(identifier()));
    }

    Program translate(Context context) {
        List<Expression> items = form.items();
        int index = identifier().isEmpty() ? 1 : 2;
        if (!form.head().equals("FPCore")
                || index >= items.size()
                || items.get(index).kind() != Expression.Kind.LIST) {
            throw source.error(form.offset(), "expected (FPCore (arguments) body)");
        }
        Forms forms = new Forms(source);
        Set<String> arguments = new LinkedHashSet<>();
        for (Expression argument : items.get(index).items()) {
            if (!arguments.add(symbol(argument, forms))) {
                throw source.error(argument.offset(), "this argument is listed twice");
            }
        }
        return new FpcoreTranslator(source, Identifiers.of(arguments), forms.exactBody(form, index + 1), context)
                .translate();
    }

    private String identifier() {
        return form.items().size() > 1 ? form.items().get(1).atom() : "";
    }

    private String symbol(Expression argument, Forms forms) {
        Expression symbol = argument.head().equals("!") ? forms.body(argument, 1) : argument;
        if (symbol.kind() == Expression.Kind.LIST) {
            throw source.error(
                    argument.offset(), "an argument with dimensions is a tensor, which a meadow does not have");
        }
        return forms.symbol(symbol);
    }
}
