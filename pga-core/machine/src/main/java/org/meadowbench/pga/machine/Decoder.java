package org.meadowbench.pga.machine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.syntax.internal.Numbering;
import org.meadowbench.pga.threads.ThreadGraph;

/** Gives the actions of a program their meaning, each distinct one once, and numbers their variables. */
final class Decoder {
    /** An action cut into {@code focus.method(argument)}; the argument is empty where there is none. */
    private record Parts(String focus, String method, String argument) {
        static Parts of(String action) {
            int dot = action.indexOf('.');
            int bracket = action.indexOf('(', dot + 1);
            boolean hasArgument = bracket >= 0 && action.endsWith(")") && bracket < action.length() - 2;
            return new Parts(
                    action.substring(0, Math.max(dot, 0)),
                    action.substring(dot + 1, hasArgument ? bracket : action.length()),
                    hasArgument ? action.substring(bracket + 1, action.length() - 1) : "");
        }
    }

    private static final String OUTPUT = "y";

    private final Program program;
    private final Methods methods;
    private final Budget budget;
    private final Numbering<String> variables = new Numbering<>();
    private final Map<String, Integer> inputIndices = new HashMap<>();

    Decoder(Program program, Context context) {
        this.program = program;
        this.methods = new Methods(context);
        this.budget = context.budget();
    }

    Executable decode() {
        List<String> texts = program.sequence().actions();
        List<Input> inputs = program.declaredInputs().orElseGet(() -> mentionedInputs(texts));
        for (Input input : inputs) {
            inputIndices.put(input.variable(), inputIndices.size());
        }
        variables.number(OUTPUT);
        Action[] actions = new Action[texts.size()];
        for (int index = 0; index < actions.length; index++) {
            budget.spend(4);
            actions[index] = decode(texts.get(index));
        }
        ThreadGraph thread = ThreadGraph.of(program.sequence(), index -> actions[index].kind() != Action.Kind.TEST);
        return new Executable(program, thread, actions, variables.values(), inputs);
    }

    private static List<Input> mentionedInputs(List<String> actions) {
        Set<String> mentioned = new HashSet<>();
        for (String action : actions) {
            String argument = Parts.of(action).argument;
            if (Variables.isIndexed(argument, 'x')) {
                mentioned.add(Variables.canonical(argument));
            }
        }
        return Variables.inputs(mentioned);
    }

    private Action decode(String text) {
        Parts parts = Parts.of(text);
        Method method = method(text, parts);
        int focus = parts.focus.equals(OUTPUT) ? Executable.OUTPUT : auxiliary(text, parts.focus);
        if (method.takesArgument() == parts.argument.isEmpty()) {
            String example = method.kind() == Action.Kind.LOAD ? "x0" : "a1";
            throw program.error(
                            text, method.name() + (method.takesArgument() ? " needs an" : " takes no") + " argument")
                    .suggesting("Write it as in " + Text.quote(method.action(parts.focus, example)) + ".");
        }
        int argument = focus;
        if (method.takesArgument()) {
            argument = method.kind() == Action.Kind.LOAD ? input(text, parts) : auxiliary(text, parts.argument);
        }
        return new Action(method.kind(), focus, argument, method.operation().orElse(null), text);
    }

    private Method method(String text, Parts parts) {
        Optional<Method> method = methods.find(parts.method, parts.focus.equals(OUTPUT));
        if (method.isPresent() && !parts.focus.isEmpty()) {
            return method.get();
        }
        InputException unknown = program.error(text, "unknown instruction " + Text.quote(text));
        if (parts.focus.isEmpty()) {
            throw unknown.suggesting("To calculate, an action needs a variable and a method, as in a0.cp(x0). "
                    + "Any name will do for canon, thread and convert.");
        }
        if (methods.find(parts.method, false).isPresent()) {
            throw unknown.suggesting("The output can only be copied to, as in y.cp(a0).");
        }
        // A method that agrees on having an argument is the likelier one.
        List<String> fitting = methods.names().stream()
                .filter(name -> methods.find(name, false).orElseThrow().takesArgument() != parts.argument.isEmpty())
                .toList();
        throw unknown.suggesting(Text.closest(parts.method, fitting)
                .or(() -> Text.closest(parts.method, methods.names()))
                .map(name -> parts.focus + "." + name + (parts.argument.isEmpty() ? "" : "(" + parts.argument + ")"))
                .map(guess -> "Did you mean " + Text.quote(guess) + "?")
                .orElseGet(() -> "The methods are " + String.join(", ", methods.names()) + "."));
    }

    private int auxiliary(String text, String name) {
        if (Variables.isIndexed(name, 'a')) {
            return variables.number(Variables.canonical(name));
        }
        String advice = "Auxiliary variables are a0, a1 and so on.";
        if (Variables.isIndexed(name, 'x')) {
            advice = "An input can only be copied, as in " + Text.quote("a0.cp(" + name + ")") + ".";
        } else if (name.startsWith(OUTPUT)) {
            advice = "The one output is y, and can only be copied to, as in y.cp(a0).";
        }
        throw program.error(text, Text.quote(name) + " in " + Text.quote(text) + " is no auxiliary variable")
                .suggesting(advice);
    }

    private int input(String text, Parts parts) {
        Integer index =
                Variables.isIndexed(parts.argument, 'x') ? inputIndices.get(Variables.canonical(parts.argument)) : null;
        if (index != null) {
            return index;
        }
        String copy = parts.focus + ".set:0; " + parts.focus + ".set:a(" + parts.argument + ")";
        throw program.error(text, Text.quote(parts.argument) + " in " + Text.quote(text) + " is no input")
                .suggesting(
                        Variables.isIndexed(parts.argument, 'a')
                                ? "To copy an auxiliary variable, write " + Text.quote(copy) + "."
                                : "Inputs are x0, x1 and so on.");
    }
}
