package org.meadowbench.plugins.notations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.machine.ProgramBuilder;

/**
 * Translates the body of a benchmark: to a term where it has no conditions, and otherwise to assignments and branches.
 * Each method plans its work on an {@link Agenda} and hands its result to a consumer, so nesting uses no stack.
 */
final class FpcoreTranslator {
    private static final Map<String, Comparison> COMPARISONS = Map.of(
            "==", Comparison.EQUAL,
            "!=", Comparison.NOT_EQUAL,
            "<", Comparison.LESS,
            "<=", Comparison.LESS_OR_EQUAL,
            ">", Comparison.GREATER,
            ">=", Comparison.GREATER_OR_EQUAL);
    private static final Set<String> CONNECTIVES = Set.of("and", "or", "not");
    private static final Set<String> CONTROL = Set.of("if", "while", "while*");
    private static final Pattern CONSTANT =
            Pattern.compile("E|LOG2E|LOG10E|LN2|LN10|(M_[12]_)?PI(_[24])?|M_2_SQRTPI|SQRT2|SQRT1_2|INFINITY|NAN");

    private final Source source;
    private final Expression body;
    private final Context context;
    private final List<Input> inputs;
    private final Forms forms;
    private final FpcoreNumbers numbers;
    private final ProgramBuilder builder;
    private final boolean branches;
    private final Agenda agenda = new Agenda();
    private final Scope scope = new Scope();
    private int variables;

    FpcoreTranslator(Source source, Map<String, String> arguments, Expression body, Context context) {
        this.source = source;
        this.body = body;
        this.context = context;
        this.inputs = Input.named(List.copyOf(arguments.values()));
        this.forms = new Forms(source);
        this.numbers = new FpcoreNumbers(forms, context.budget());
        this.builder = new ProgramBuilder(inputs, context);
        this.branches = body.mentions(head -> CONTROL.contains(head) || isCondition(head));
        arguments.forEach((symbol, name) -> scope.bind(symbol, new Scope.Value(Term.variable(name), false)));
    }

    Program translate() {
        List<Term> result = new ArrayList<>();
        builder.from(source, body.offset());
        number(body, result::add);
        agenda.finish(context.budget());
        if (!branches) {
            return Program.of(result.get(0), inputs, context);
        }
        builder.finishWith(result.get(0));
        return builder.build();
    }

    private static boolean isCondition(String head) {
        return COMPARISONS.containsKey(head) || CONNECTIVES.contains(head);
    }

    private void number(Expression expression, Consumer<Term> then) {
        value(expression, value -> then.accept(ofType(false, value, expression)));
    }

    private void numbers(List<Expression> expressions, Consumer<List<Term>> then) {
        List<Term> terms = new ArrayList<>();
        agenda.plan(() -> agenda.planForEach(expressions, each -> number(each, terms::add)), () -> then.accept(terms));
    }

    private void value(Expression expression, Consumer<Scope.Value> then) {
        Consumer<Scope.Value> later = value -> agenda.plan(() -> then.accept(value));
        agenda.plan(() -> {
            switch (expression.head()) {
                case "" -> later.accept(leaf(expression));
                case "if" -> choice(expression, later);
                case "let", "let*" -> let(expression, later);
                case "while", "while*" -> loop(expression, later);
                case "!", "#" -> value(forms.exactBody(expression, 1), later);
                case "cast" -> value(forms.operands(expression, 1).get(0), later);
                default -> {
                    if (isCondition(expression.head())) {
                        truth(expression, later);
                    } else {
                        Arithmetic.Call call = Arithmetic.call(expression, forms, numbers);
                        numbers(
                                call.operands(),
                                terms -> later.accept(
                                        new Scope.Value(call.result().apply(terms), false)));
                    }
                }
            }
        });
    }

    private Scope.Value leaf(Expression expression) {
        String atom = expression.atom();
        if (atom.isEmpty()) {
            throw forms.error(expression, "expected a number, a name or an operation");
        }
        if (FpcoreNumbers.isNumber(expression)) {
            return new Scope.Value(numbers.value(expression), false);
        }
        return scope.find(atom).orElseGet(() -> {
            if (atom.equals("TRUE") || atom.equals("FALSE")) {
                return new Scope.Value(atom.equals("TRUE") ? Term.ONE : Term.ZERO, true);
            }
            throw CONSTANT.matcher(atom).matches()
                    ? forms.error(expression, "the constant " + atom + " is not rational")
                    : forms.error(expression, "unknown name " + Text.quote(atom))
                            .suggesting(Text.didYouMean(atom, scope.symbols()));
        });
    }

    private void choice(Expression form, Consumer<Scope.Value> then) {
        List<Expression> operands = forms.operands(form, 3);
        ProgramBuilder.Label yes = builder.newLabel();
        ProgramBuilder.Label no = builder.newLabel();
        ProgramBuilder.Label end = builder.newLabel();
        agenda.plan(
                () -> branch(operands.get(0), yes, no),
                () -> builder.place(yes),
                () -> value(operands.get(1), first -> {
                    Scope.Value result = stored(first);
                    builder.goTo(end);
                    builder.place(no);
                    value(operands.get(2), second -> {
                        overwrite(result, second, operands.get(2));
                        builder.place(end);
                        then.accept(result);
                    });
                }));
    }

    private void truth(Expression condition, Consumer<Scope.Value> then) {
        ProgramBuilder.Label no = builder.newLabel();
        ProgramBuilder.Label end = builder.newLabel();
        Scope.Value result = stored(new Scope.Value(Term.ONE, true));
        agenda.plan(() -> branch(condition, end, no), () -> {
            builder.place(no);
            builder.assign(result.term().name(), Term.ZERO);
            builder.place(end);
            then.accept(result);
        });
    }

    private void let(Expression form, Consumer<Scope.Value> then) {
        List<Expression> operands = forms.operands(form, 2);
        List<List<Expression>> bindings = forms.bindings(operands.get(0), 2);
        agenda.plan(() -> bind(form, bindings, new ArrayList<>()), () -> within(bindings, operands.get(1), then));
    }

    private void loop(Expression form, Consumer<Scope.Value> then) {
        List<Expression> operands = forms.operands(form, 3);
        List<List<Expression>> bindings = forms.bindings(operands.get(1), 3);
        List<Scope.Value> state = new ArrayList<>();
        ProgramBuilder.Label top = builder.newLabel();
        ProgramBuilder.Label round = builder.newLabel();
        ProgramBuilder.Label end = builder.newLabel();
        agenda.plan(
                () -> bind(form, bindings, state),
                () -> builder.place(top),
                () -> branch(operands.get(0), round, end),
                () -> builder.place(round),
                () -> assignAll(
                        form,
                        bindings,
                        2,
                        (index, value) -> overwrite(
                                state.get(index), value, bindings.get(index).get(2))),
                () -> builder.goTo(top),
                () -> builder.place(end),
                () -> within(bindings, operands.get(2), then));
    }

    private void bind(Expression form, List<List<Expression>> bindings, List<Scope.Value> bound) {
        assignAll(form, bindings, 1, (index, value) -> {
            bound.add(value);
            scope.bind(bindings.get(index).get(0).atom(), value);
        });
    }

    /** Evaluates one column of the bindings: each before any is assigned, or in turn where the form has a star. */
    private void assignAll(
            Expression form, List<List<Expression>> bindings, int column, BiConsumer<Integer, Scope.Value> assign) {
        List<Integer> indices = IntStream.range(0, bindings.size()).boxed().toList();
        List<Runnable> postponed = new ArrayList<>();
        Consumer<Runnable> commit = form.head().endsWith("*") ? Runnable::run : postponed::add;
        agenda.plan(
                () -> agenda.planForEach(
                        indices,
                        index -> value(bindings.get(index).get(column), value -> {
                            // Without branches a shared term is computed once anyway.
                            Scope.Value kept = branches ? stored(value) : value;
                            commit.accept(() -> assign.accept(index, kept));
                        })),
                () -> postponed.forEach(Runnable::run));
    }

    private void within(List<List<Expression>> bindings, Expression result, Consumer<Scope.Value> then) {
        value(result, value -> {
            bindings.forEach(binding -> scope.unbind(binding.get(0).atom()));
            then.accept(value);
        });
    }

    private void branch(Expression condition, ProgramBuilder.Label yes, ProgramBuilder.Label no) {
        String head = condition.head();
        Comparison comparison = COMPARISONS.get(head);
        if (comparison != null) {
            numbers(condition.operands(), terms -> compare(condition, comparison, terms, yes, no));
        } else if (head.equals("not")) {
            agenda.plan(() -> branch(forms.operands(condition, 1).get(0), no, yes));
        } else if (CONNECTIVES.contains(head)) {
            boolean all = head.equals("and");
            agenda.plan(() -> builder.goTo(all ? yes : no));
            agenda.planForEach(condition.operands(), operand -> {
                ProgramBuilder.Label next = builder.newLabel();
                agenda.plan(() -> branch(operand, all ? next : yes, all ? no : next), () -> builder.place(next));
            });
        } else {
            value(condition, value -> builder.branch(Relation.nonZero(ofType(true, value, condition)), yes, no));
        }
    }

    /** Neighbours are compared, but for {@code !=}, which compares all pairs. */
    private void compare(
            Expression form,
            Comparison comparison,
            List<Term> terms,
            ProgramBuilder.Label yes,
            ProgramBuilder.Label no) {
        if (terms.size() < 2) {
            throw forms.error(form, Text.quote(form.head()) + " takes at least 2 operands");
        }
        builder.from(source, form.offset());
        for (int right = 1; right < terms.size(); right++) {
            for (int left = comparison == Comparison.NOT_EQUAL ? 0 : right - 1; left < right; left++) {
                ProgramBuilder.Label next = builder.newLabel();
                builder.branch(new Relation(terms.get(left), comparison, terms.get(right)), next, no);
                builder.place(next);
            }
        }
        builder.goTo(yes);
    }

    /** The value in a new variable, whose name no input can have. */
    private Scope.Value stored(Scope.Value value) {
        String variable = "#" + variables++;
        builder.assign(variable, value.term());
        return new Scope.Value(Term.variable(variable), value.isTruth());
    }

    private void overwrite(Scope.Value variable, Scope.Value value, Expression place) {
        builder.assign(variable.term().name(), ofType(variable.isTruth(), value, place));
    }

    private Term ofType(boolean truth, Scope.Value value, Expression place) {
        if (value.isTruth() != truth) {
            throw forms.error(
                    place,
                    truth
                            ? "expected a condition, but this is a number"
                            : "expected a number, but this is a condition");
        }
        return value.term();
    }
}
