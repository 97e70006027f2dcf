package org.meadowbench.pga.machine.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    private final Set<String> taken;
    private final Term[] written;
    private final long[] sizes;
    private final StringBuilder text = new StringBuilder();
    private int names;
    private long symbols;

    private MdwWriter(Term term, List<String> inputs, Budget budget) {
        this.dag = TermDag.of(TermDag.of(term).fold(Selections::spellOut));
        this.budget = budget;
        this.taken = new HashSet<>(inputs);
        this.written = new Term[dag.size()];
        this.sizes = new long[dag.size()];
    }

    public static String write(Term term, List<String> inputs, Budget budget) {
        // A term may call a variable 'input' or 'if'; a program may not.
        Set<String> taken = new HashSet<>(inputs);
        Map<String, String> renamed = new LinkedHashMap<>();
        for (String input : inputs) {
            String name = input;
            if (MdwParser.KEYWORDS.contains(input)) {
                while (!taken.add(name)) {
                    name += "_";
                }
            }
            renamed.put(input, name);
        }
        String header = inputs.isEmpty() ? "" : "input " + String.join(", ", renamed.values()) + ";\n";
        return header + new MdwWriter(term, inputs, budget).statements(renamed);
    }

    private String statements(Map<String, String> renamed) {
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
                    ? Term.variable(renamed.getOrDefault(term.name(), term.name()))
                    : term.withOperands(operands);
            if (node != root && deservesName(node)) {
                String name = freshName();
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

    private String freshName() {
        String name;
        do {
            name = "t" + ++names;
        } while (taken.contains(name));
        return name;
    }
}
