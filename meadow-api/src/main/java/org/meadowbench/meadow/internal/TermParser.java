package org.meadowbench.meadow.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;

/** Reads terms and relations from a lexer, with a stack of its own for open brackets. */
public final class TermParser {
    private final Lexer lexer;
    private final Functions functions;
    private final Budget budget;
    private final Function<Token, Term> names;

    /** A parser to which a name is a plugin's constant where there is one, and otherwise a variable. */
    public TermParser(Lexer lexer, Collection<Operation> operations, Budget budget) {
        this(
                lexer,
                operations,
                budget,
                name -> constant(name.text(), operations).orElseGet(() -> Term.variable(name.text())));
    }

    /** A parser that asks {@code names} for the meaning of each name that has no bracket after it. */
    public TermParser(Lexer lexer, Collection<Operation> operations, Budget budget, Function<Token, Term> names) {
        this.lexer = lexer;
        this.functions = new Functions(operations);
        this.budget = budget;
        this.names = names;
    }

    /** The operation without operands that has this name. */
    public static Optional<Term> constant(String name, Collection<Operation> operations) {
        String spelling = name.equals("π") ? "pi" : name;
        return operations.stream()
                .filter(operation -> operation.arity() == 0 && operation.name().equals(spelling))
                .findFirst()
                .map(operation -> Term.apply(operation, List.of()));
    }

    /** The comparison that a token spells; both {@code =} and {@code ==} are equality. */
    public static Optional<Comparison> comparison(Token token) {
        for (Comparison comparison : Comparison.values()) {
            if (token.is(comparison.symbol())) {
                return Optional.of(comparison);
            }
        }
        return token.is("==") ? Optional.of(Comparison.EQUAL) : Optional.empty();
    }

    public Relation relation() {
        Term left = term();
        Comparison comparison = comparison(lexer.peek()).orElseThrow(() -> stray("a comparison such as '='"));
        lexer.take();
        Relation relation = new Relation(left, comparison, term());
        if (comparison(lexer.peek()).isPresent()) {
            throw lexer.error(lexer.peek(), "comparisons cannot be chained").suggesting("Write them one by one.");
        }
        return relation;
    }

    /** Reads one term, and stops at the first token that cannot continue it. */
    public Term term() {
        return read(null);
    }

    /** Reads the rest of a term whose first operand, such as a part in brackets, the caller has read. */
    public Term termAfter(Term operand) {
        return read(operand);
    }

    /** The error for a token that follows a complete term but is not what is needed; explains a decimal comma. */
    public InputException stray(String needed) {
        InputException error = lexer.expected(needed);
        return isDecimalComma(lexer.peek()) ? decimalComma(lexer.peek()) : error;
    }

    private Term read(@Nullable Term first) {
        Deque<Bracket> enclosing = new ArrayDeque<>();
        Bracket current = new Bracket(lexer.peek(), null);
        Term operand = first;
        while (true) {
            budget.spend(1);
            if (operand == null) {
                Token token = lexer.take();
                if (token.is("(") || (token.type() == Token.Type.NAME && lexer.accept("("))) {
                    enclosing.push(current);
                    current = open(token, enclosing.size());
                } else if (token.is("-")) {
                    current.negations++;
                } else if (!token.is("+")) {
                    operand = atom(token);
                }
                continue;
            }
            current.multiplyBy(raised(operand));
            operand = null;
            if (continues(current)) {
                continue;
            }
            if (enclosing.isEmpty()) {
                return current.finishSum();
            }
            current.arguments.add(current.finishSum());
            if (!startsArgument(current)) {
                operand = close(current);
                current = enclosing.pop();
            }
        }
    }

    private Bracket open(Token token, int depth) {
        if (depth > budget.limits().get(Limit.NESTING)) {
            throw lexer.error(token, budget.limits().exceeded(Limit.NESTING));
        }
        if (token.is("(")) {
            return new Bracket(token, null);
        }
        String guess = Text.didYouMean(token.text(), functions.names());
        Functions.Symbol function = functions
                .find(token.text())
                .orElseThrow(() -> lexer.error(token, "unknown function " + token.describe())
                        .suggesting(guess.isEmpty() ? "For a product, write '*' before the bracket." : guess));
        return new Bracket(token, function);
    }

    private boolean startsArgument(Bracket bracket) {
        return bracket.function != null && bracket.arguments.size() < bracket.function.arity() && lexer.accept(",");
    }

    private Term close(Bracket bracket) {
        Functions.Symbol function = bracket.function;
        Token next = lexer.peek();
        boolean wrongCount =
                function != null && (next.is(",") || (next.is(")") && bracket.arguments.size() != function.arity()));
        if (function != null && wrongCount && !isDecimalComma(next)) {
            throw lexer.error(bracket.start, function.name() + " takes " + Text.count(function.arity(), "argument"));
        }
        if (next.type() == Token.Type.END) {
            throw lexer.error(bracket.start, "this bracket is never closed");
        }
        if (!lexer.accept(")")) {
            throw stray("an operator or ')'");
        }
        return function == null ? bracket.arguments.get(0) : function.build().apply(bracket.arguments);
    }

    private Term atom(Token token) {
        return switch (token.type()) {
            case NUMBER -> Numbers.decimal(bounded(token));
            case NAME -> names.apply(token);
            default ->
                throw lexer.error(token, "expected a term, but found " + token.describe())
                        .suggesting(token.is("*") ? "A power is written x^2." : "");
        };
    }

    private String bounded(Token number) {
        String significant = number.text().replaceFirst("^-?0*", "");
        budget.require(Limit.NUMBER_BITS, Numbers.leastBits(significant.length()));
        return number.text();
    }

    private Term raised(Term base) {
        Term power;
        if (lexer.peek().type() == Token.Type.SUPERSCRIPT) {
            power = base.power(new BigInteger(bounded(lexer.take())));
        } else if (lexer.accept("^")) {
            power = base.power(exponent());
        } else {
            return base;
        }
        if (lexer.peek().is("^") || lexer.peek().type() == Token.Type.SUPERSCRIPT) {
            throw lexer.error(lexer.peek(), "a power of a power can be read in two ways")
                    .suggesting("Use brackets, as in (x^2)^3.");
        }
        return power;
    }

    private BigInteger exponent() {
        String closing = lexer.accept("(") ? ")" : lexer.accept("{") ? "}" : "";
        boolean negative = lexer.accept("-");
        if (lexer.peek().type() != Token.Type.NUMBER || lexer.peek().text().contains(".")) {
            throw lexer.expected("an integer exponent");
        }
        BigInteger magnitude = Numbers.natural(bounded(lexer.take()));
        if (!closing.isEmpty() && !lexer.accept(closing)) {
            throw lexer.expected("'" + closing + "' after an integer exponent");
        }
        return negative ? magnitude.negate() : magnitude;
    }

    private boolean continues(Bracket bracket) {
        Token next = lexer.peek();
        if (next.is("*") || next.is("/")) {
            bracket.dividing = lexer.take().is("/");
            return true;
        }
        if (next.is("+") || next.is("-")) {
            bracket.sum = bracket.finishSum();
            bracket.subtracting = lexer.take().is("-");
            return true;
        }
        if ((next.is("(") || next.type() == Token.Type.NAME || next.type() == Token.Type.NUMBER) && !startsLine(next)) {
            throw lexer.error(next, "an operator is missing before " + next.describe())
                    .suggesting("A product is written with '*', as in 2*x; 1e5 is written 10^5.");
        }
        return false;
    }

    // What starts a line is more likely the next statement, so the caller's message about ';' fits better.
    private boolean startsLine(Token token) {
        String text = lexer.source().text();
        return text.substring(text.lastIndexOf('\n', token.offset()) + 1, token.offset())
                .isBlank();
    }

    /** Whether the token is a comma with a digit directly on either side. */
    public boolean isDecimalComma(Token token) {
        String text = lexer.source().text();
        int at = token.offset();
        return token.is(",")
                && at > 0
                && at + 1 < text.length()
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1));
    }

    /** The error for a comma that may be meant as a decimal comma. */
    public InputException decimalComma(Token comma) {
        return lexer.error(comma, "a comma between digits is ambiguous: a decimal comma, or a separator")
                .suggesting("Write a decimal with a point, as in 1.5, and a space after a separating comma.");
    }

    /** The sum and the product that are being read inside one pair of brackets. */
    private static final class Bracket {
        final Token start;
        final Functions.@Nullable Symbol function;
        final List<Term> arguments = new ArrayList<>(1);

        @Nullable
        Term sum;

        @Nullable
        Term product;

        boolean subtracting;
        boolean dividing;
        int negations;

        Bracket(Token start, Functions.@Nullable Symbol function) {
            this.start = start;
            this.function = function;
        }

        void multiplyBy(Term operand) {
            Term factor = operand;
            for (; negations > 0; negations--) {
                factor = factor.negate();
            }
            product = product == null ? factor : dividing ? product.over(factor) : product.times(factor);
        }

        Term finishSum() {
            Term last = Objects.requireNonNull(product);
            Term whole = sum == null ? last : subtracting ? sum.minus(last) : sum.plus(last);
            sum = null;
            product = null;
            return whole;
        }
    }
}
