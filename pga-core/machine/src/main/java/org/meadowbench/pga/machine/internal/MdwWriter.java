package org.meadowbench.pga.machine.internal;

import java.util.ArrayList;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;

/** Writes a term as an {@code .mdw} program. */
public final class MdwWriter {
    /** A part of more symbols than this gets a name even if it is used once, which keeps lines readable. */
    private static final int LONGEST_PART = 32;

    private final TermDag dag;
    private final Budget budget;
    private final MdwNames names;
    private final Term[] written;
    private final long[] sizes;
    private final StringBuilder text = new StringBuilder();
    private int parts;
    private long symbols;

    private MdwWriter(Term term, List<String> inputs, Budget budget) {
        this.dag = TermDag.of(TermDag.of(term).fold(Selections::spellOut));
        this.budget = budget;
        this.names = new MdwNames(inputs);
        this.written = new Term[dag.size()];
        this.sizes = new long[dag.size()];
    }

    public static String write(Term term, List<String> inputs, Budget budget) {
        return new MdwWriter(term, inputs, budget).statements();
    }

    private String statements() {
        text.append(names.header());
        int root = dag.root(0);
        for (int node = 0; node < dag.size(); node++) {
            Term term = dag.node(node);
            List<Term> operands = new ArrayList<>();
            sizes[node] = 1;
            for (int i = 0; i < term.operands().size(); i++) {
                operands.add(written[dag.operand(node, i)]);
                sizes[node] += sizes[dag.operand(node, i)];
            }
            written[node] = term.kind() == Term.Kind.VARIABLE
                    ? Term.variable(names.input(term.name()))
                    : term.withOperands(operands);
            if (node != root && deservesName(node)) {
                String name = names.fresh("t" + ++parts);
                text.append(name).append(" = ").append(format(node)).append(";\n");
                written[node] = Term.variable(name);
                sizes[node] = 1;
            }
        }
        return text.append("return ").append(format(root)).append(';').toString();
    }

    private boolean deservesName(int node) {
        Term term = dag.node(node);
        if (term.kind() == Term.Kind.NUMERAL) {
            return dag.uses(node) > 1 && term.number().bitLength() > Long.SIZE;
        }
        // A name for -x or 1/x would be no shorter, and would hide a subtraction or a division.
        return sizes[node] > (dag.uses(node) > 1 ? 2 : LONGEST_PART);
    }

    private String format(int node) {
        symbols += sizes[node];
        budget.require(Limit.OUTPUT, symbols);
        return Terms.format(written[node], budget);
    }
}
