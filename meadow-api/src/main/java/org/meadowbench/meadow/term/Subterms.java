package org.meadowbench.meadow.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Numbers distinct subterms, operands first. It keeps no object for a subterm, as millions of them would make the
 * garbage collector's work outgrow the job.
 */
final class Subterms {
    private static final int UNSEEN = -1;

    private final List<Term> terms = new ArrayList<>();
    // Terms that equal a numbered one and are other objects.
    private final IdentityHashMap<Term, Integer> twins = new IdentityHashMap<>();
    // Open addressing; an entry is a hash above a number plus one, so that a probe seldom has to fetch a term.
    private long[] table = new long[32];
    // The operands of term n are those from starts[n] up to starts[n + 1].
    private int[] starts = new int[16];
    private int[] operands = new int[32];

    int size() {
        return terms.size();
    }

    List<Term> all() {
        return terms;
    }

    int arity(int number) {
        return starts[number + 1] - starts[number];
    }

    int operand(int number, int position) {
        return operands[starts[number] + Objects.checkIndex(position, arity(number))];
    }

    /** The number of a term, after numbering whatever is new in it. */
    int add(Term root) {
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        int number = UNSEEN;
        while (!pending.isEmpty()) {
            Term term = pending.element();
            int arity = term.operands().size();
            int seen = stageOperands(term);
            if (seen < arity) {
                pending.push(term.operand(seen));
            } else {
                number = number(pending.pop());
            }
        }
        return number;
    }

    // Writes the operands' numbers where those of the next new term go, up to the first unseen one, and counts them.
    private int stageOperands(Term term) {
        int start = starts[size()];
        int arity = term.operands().size();
        if (start + arity > operands.length) {
            operands = Arrays.copyOf(operands, 2 * (start + arity));
        }
        int seen = 0;
        while (seen < arity && (operands[start + seen] = seenAs(term.operand(seen))) != UNSEEN) {
            seen++;
        }
        return seen;
    }

    private int seenAs(Term term) {
        int hash = term.hashCode();
        boolean mayBeTwin = false;
        for (int slot = wrap(hash); table[slot] != 0; slot = wrap(slot + 1)) {
            if (hashIn(table[slot]) == hash) {
                if (Term.same(terms.get(numberIn(table[slot])), term)) {
                    return numberIn(table[slot]);
                }
                mayBeTwin = true;
            }
        }
        return mayBeTwin ? twins.getOrDefault(term, UNSEEN) : UNSEEN;
    }

    private int number(Term term) {
        Term shared = onStagedOperands(term);
        int hash = term.hashCode();
        int slot = wrap(hash);
        while (table[slot] != 0
                && !(hashIn(table[slot]) == hash
                        && terms.get(numberIn(table[slot])).equals(shared))) {
            slot = wrap(slot + 1);
        }
        int number = table[slot] == 0 ? append(shared, slot) : numberIn(table[slot]);
        if (!Term.same(terms.get(number), term)) {
            twins.put(term, number);
        }
        return number;
    }

    private Term onStagedOperands(Term term) {
        if (twins.isEmpty()) {
            return term;
        }
        Term[] staged = new Term[term.operands().size()];
        Arrays.setAll(staged, position -> terms.get(operands[starts[size()] + position]));
        return term.withOperands(Arrays.asList(staged));
    }

    private int append(Term term, int slot) {
        int number = size();
        if (number + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[number + 1] = starts[number] + term.operands().size();
        terms.add(term);
        table[slot] = (long) term.hashCode() << Integer.SIZE | (number + 1);
        if (2 * size() > table.length) {
            grow();
        }
        return number;
    }

    private void grow() {
        long[] entries = table;
        table = new long[2 * entries.length];
        for (long entry : entries) {
            if (entry != 0) {
                int slot = wrap(hashIn(entry));
                while (table[slot] != 0) {
                    slot = wrap(slot + 1);
                }
                table[slot] = entry;
            }
        }
    }

    private int wrap(int hash) {
        return hash & (table.length - 1);
    }

    private static int hashIn(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    private static int numberIn(long entry) {
        return (int) entry - 1;
    }
}
