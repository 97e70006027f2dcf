package org.meadowbench.pga.machine.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.internal.Lexer;
import org.meadowbench.meadow.internal.TermParser;
import org.meadowbench.meadow.internal.Token;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.ProgramBuilder;

/** Translates one condition in brackets into branches that stop as soon as its value is known. No recursion. */
final class ConditionParser {
    /** The inside of a bracket: alternatives, each a conjunction of literals. */
    private final class Group {
        private final ProgramBuilder.Label ifTrue;
        private final ProgramBuilder.Label ifFalse;
        private ProgramBuilder.Label literalHolds = builder.newLabel();
        private ProgramBuilder.Label nextAlternative = builder.newLabel();
        private boolean negated;
        // While nothing was read in it, the bracket may still turn out to be part of a term.
        private boolean untouched = true;

        Group(ProgramBuilder.Label ifTrue, ProgramBuilder.Label ifFalse) {
            this.ifTrue = ifTrue;
            this.ifFalse = ifFalse;
        }

        ProgramBuilder.Label after(boolean value) {
            return value != negated ? literalHolds : nextAlternative;
        }

        void endLiteral() {
            builder.place(literalHolds);
            literalHolds = builder.newLabel();
            negated = false;
            untouched = false;
        }

        void endAlternative() {
            builder.goTo(ifTrue);
            builder.place(nextAlternative);
            nextAlternative = builder.newLabel();
        }
    }

    private final Lexer lexer;
    private final TermParser terms;
    private final ProgramBuilder builder;
    private final Budget budget;
    private final Deque<Group> groups = new ArrayDeque<>();

    ConditionParser(Lexer lexer, TermParser terms, ProgramBuilder builder, Budget budget) {
        this.lexer = lexer;
        this.terms = terms;
        this.builder = builder;
        this.budget = budget;
    }

    void parse(ProgramBuilder.Label ifTrue, ProgramBuilder.Label ifFalse) {
        open(lexer.expect("("), ifTrue, ifFalse);
        while (!groups.isEmpty()) {
            Group group = groups.element();
            if (lexer.accept("!")) {
                group.negated = !group.negated;
                group.untouched = false;
            } else if (lexer.peek().is("(")) {
                open(lexer.take(), group.after(true), group.after(false));
            } else {
                relation();
                closeGroups();
            }
        }
    }

    private void open(Token bracket, ProgramBuilder.Label ifTrue, ProgramBuilder.Label ifFalse) {
        if (groups.size() >= budget.limits().get(Limit.NESTING)) {
            throw lexer.error(bracket, budget.limits().exceeded(Limit.NESTING));
        }
        groups.push(new Group(ifTrue, ifFalse));
    }

    private void relation() {
        Term left = terms.term();
        while (groups.size() > 1 && groups.element().untouched && lexer.accept(")")) {
            groups.pop();
            left = terms.termAfter(left);
        }
        Comparison comparison =
                TermParser.comparison(lexer.peek()).orElseThrow(() -> terms.stray("a comparison such as '== 0'"));
        lexer.take();
        Relation relation = new Relation(left, comparison, terms.term());
        if (TermParser.comparison(lexer.peek()).isPresent()) {
            throw lexer.error(lexer.peek(), "comparisons cannot be chained").suggesting("Join them with '&&'.");
        }
        Group group = groups.element();
        builder.branch(relation, group.after(true), group.after(false));
    }

    /** Reads what follows a literal, up to the next one or the end of the condition. */
    private void closeGroups() {
        while (!groups.isEmpty()) {
            Group group = groups.element();
            group.endLiteral();
            if (lexer.accept("&&")) {
                return;
            }
            group.endAlternative();
            if (lexer.accept("||")) {
                return;
            }
            if (!lexer.accept(")")) {
                throw terms.stray("'&&', '||' or ')'");
            }
            builder.goTo(groups.pop().ifFalse);
        }
    }
}
