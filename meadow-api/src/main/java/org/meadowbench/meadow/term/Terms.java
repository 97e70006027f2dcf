package org.meadowbench.meadow.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.internal.Lexer;
import org.meadowbench.meadow.internal.TermParser;
import org.meadowbench.meadow.internal.Token;

/** Reads and writes terms and claims. */
public final class Terms {
    private Terms() {}

    /** A term without plugins' operations, within the default limits. */
    public static Term parse(String text) {
        return parse(Source.of("term", text), List.of(), Budget.start(Limits.defaults()));
    }

    /** A term that may use these operations; one without operands, such as {@code pi}, is then no variable. */
    public static Term parse(Source source, Collection<Operation> operations, Budget budget) {
        Lexer lexer = nonEmpty(source, "term");
        TermParser parser = new TermParser(lexer, operations, budget);
        Term term = parser.term();
        finish(lexer, parser);
        return term;
    }

    /** A claim without plugins' operations, within the default limits. */
    public static Claim parseClaim(String text) {
        return parseClaim(Source.of("claim", text), List.of(), Budget.start(Limits.defaults()));
    }

    /** A claim such as {@code x != 0 => x/x = 1}. */
    public static Claim parseClaim(Source source, Collection<Operation> operations, Budget budget) {
        Lexer lexer = nonEmpty(source, "claim");
        TermParser parser = new TermParser(lexer, operations, budget);
        List<Relation> relations = new ArrayList<>(List.of(parser.relation()));
        while (lexer.peek().is(",") || lexer.peek().is("&&")) {
            if (parser.isDecimalComma(lexer.peek())) {
                throw parser.decimalComma(lexer.peek());
            }
            lexer.take();
            relations.add(parser.relation());
        }
        if (relations.size() > 1 && !lexer.peek().is("=>")) {
            throw lexer.expected("'=>' and a conclusion after the hypotheses");
        }
        Claim claim =
                lexer.accept("=>") ? new Claim(relations, parser.relation()) : new Claim(List.of(), relations.get(0));
        finish(lexer, parser);
        return claim;
    }

    /** The whole term on one line, within the limit on output: shared parts are written at each use. */
    public static String format(Term term, Budget budget) {
        return TermPrinter.inFull(term, budget);
    }

    /** About how many symbols {@link #format} would write; {@link Long#MAX_VALUE} where that is beyond counting. */
    public static long sizeAsTree(Term term) {
        return TermPrinter.sizeAsTree(term);
    }

    private static Lexer nonEmpty(Source source, String needed) {
        Lexer lexer = new Lexer(source);
        if (lexer.peek().type() == Token.Type.END) {
            throw source.error(0, "the text is empty; a " + needed + " is needed");
        }
        return lexer;
    }

    private static void finish(Lexer lexer, TermParser parser) {
        lexer.accept(";");
        if (lexer.peek().type() != Token.Type.END) {
            throw parser.stray("an operator or the end");
        }
    }
}
