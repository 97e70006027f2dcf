package org.meadowbench.pga.machine.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.internal.Lexer;
import org.meadowbench.meadow.internal.TermParser;
import org.meadowbench.meadow.internal.Token;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.machine.ProgramBuilder;

/** Translates {@code .mdw} in one pass, with a stack of its own for open blocks. */
final class MdwParser {
    static final List<String> KEYWORDS = List.of("input", "if", "else", "while", "return");

    private enum Kind {
        THEN,
        ELSE,
        /** The {@code else} of an {@code else if}, which has no braces and ends with that {@code if}. */
        CHAIN,
        LOOP
    }

    /**
     * An open block.
     *
     * @param exit where control goes at its end
     * @param skip where control goes when its condition fails
     * @param other what the block before an {@code else} assigned
     */
    private record Block(
            Kind kind,
            Token brace,
            ProgramBuilder.Label exit,
            ProgramBuilder.Label skip,
            Assigned.Mark mark,
            Assigned.Gain other) {}

    private final Lexer lexer;
    private final Budget budget;
    private final List<Operation> operations;
    private final Assigned assigned = new Assigned();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final TermParser terms;
    private final ProgramBuilder builder;
    private int depth;

    MdwParser(Source source, Context context) {
        this.lexer = new Lexer(source);
        this.budget = context.budget();
        this.operations = Machine.operations(context);
        this.terms = new TermParser(lexer, operations, budget, this::read);
        this.builder = new ProgramBuilder(Input.named(inputs()), context);
    }

    Program parse() {
        while (lexer.peek().type() != Token.Type.END) {
            budget.spend(1);
            builder.from(lexer.source(), lexer.peek().offset());
            if (lexer.peek().is("}")) {
                close(lexer.take());
            } else if (!lexer.accept(";")) {
                statement();
            }
        }
        if (!blocks.isEmpty()) {
            throw lexer.error(blocks.element().brace, "this brace is never closed");
        }
        return builder.build();
    }

    private List<String> inputs() {
        if (lexer.peek().type() == Token.Type.END) {
            throw lexer.source().error(0, "the program is empty").suggesting("A short one is 'input x; return x;'.");
        }
        if (lexer.accept("input") && !lexer.accept(";")) {
            do {
                Token name = name("the name of an input");
                if (assigned.isCertain(name.text())) {
                    throw lexer.error(name, "the input " + name.describe() + " is listed twice");
                }
                assigned.add(name.text());
            } while (lexer.accept(","));
            if (!lexer.accept(";")) {
                throw lexer.expected("',' or ';'");
            }
        }
        return List.copyOf(assigned.ever());
    }

    private void statement() {
        Token first = lexer.peek();
        if (lexer.accept("if")) {
            open(Kind.THEN, builder.newLabel());
        } else if (lexer.accept("while")) {
            ProgramBuilder.Label top = builder.newLabel();
            builder.place(top);
            open(Kind.LOOP, top);
        } else if (lexer.accept("return")) {
            builder.finishWith(termAndSemicolon());
            assigned.returned();
        } else if (first.is("input")) {
            throw lexer.error(first, "the inputs are listed once, before the first statement");
        } else if (first.is("else")) {
            throw lexer.error(first, "this 'else' does not follow the block of an 'if'");
        } else {
            Token name = name("a statement");
            if (!lexer.accept("=")) {
                throw lexer.expected("'=' after " + name.describe()).suggesting(Text.didYouMean(name.text(), KEYWORDS));
            }
            builder.assign(name.text(), termAndSemicolon());
            assigned.add(name.text());
        }
    }

    private void open(Kind kind, ProgramBuilder.Label exit) {
        ProgramBuilder.Label body = builder.newLabel();
        ProgramBuilder.Label skip = builder.newLabel();
        new ConditionParser(lexer, terms, builder, budget).parse(body, skip);
        builder.place(body);
        blocks.push(new Block(kind, openBrace(), exit, skip, assigned.mark(), Assigned.Gain.NOTHING));
    }

    private Token openBrace() {
        Token brace = lexer.expect("{");
        if (++depth > budget.limits().get(Limit.NESTING)) {
            throw lexer.error(brace, budget.limits().exceeded(Limit.NESTING));
        }
        return brace;
    }

    private void close(Token brace) {
        if (blocks.isEmpty()) {
            throw lexer.error(brace, "this brace closes nothing");
        }
        depth--;
        Block block = blocks.pop();
        Assigned.Gain gain = assigned.undo(block.mark);
        if (block.kind != Kind.ELSE) {
            builder.goTo(block.exit);
            builder.place(block.skip);
        }
        if (block.kind == Kind.THEN && lexer.accept("else")) {
            Kind kind = lexer.peek().is("if") ? Kind.CHAIN : Kind.ELSE;
            Token start = kind == Kind.CHAIN ? lexer.peek() : openBrace();
            blocks.push(new Block(kind, start, block.exit, block.skip, block.mark, gain));
        } else if (block.kind != Kind.LOOP) {
            join(block, gain);
            while (!blocks.isEmpty() && blocks.element().kind == Kind.CHAIN) {
                Block chain = blocks.pop();
                join(chain, assigned.undo(chain.mark));
            }
        }
    }

    private void join(Block block, Assigned.Gain gain) {
        builder.place(block.exit);
        assigned.join(block.other, gain);
    }

    private Term termAndSemicolon() {
        Term term = terms.term();
        if (!lexer.accept(";")) {
            throw terms.stray("an operator or ';'");
        }
        return term;
    }

    private Token name(String needed) {
        if (lexer.peek().type() != Token.Type.NAME
                || KEYWORDS.contains(lexer.peek().text())) {
            throw lexer.expected(needed);
        }
        return lexer.take();
    }

    private Term read(Token name) {
        if (assigned.isCertain(name.text())) {
            return Term.variable(name.text());
        }
        if (assigned.ever().contains(name.text())) {
            throw lexer.error(name, name.describe() + " may be unassigned here")
                    .suggesting("Give it a value on every path to this place.");
        }
        if (KEYWORDS.contains(name.text())) {
            throw lexer.error(name, "expected a term, but found " + name.describe());
        }
        return TermParser.constant(name.text(), operations).orElseThrow(() -> {
            String guess = Text.didYouMean(name.text(), assigned.ever());
            return lexer.error(name, name.describe() + " is unassigned here")
                    .suggesting(guess.isEmpty() ? "Assign it first, or list it after 'input'." : guess);
        });
    }
}
