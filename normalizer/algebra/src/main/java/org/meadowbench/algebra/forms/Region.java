package org.meadowbench.algebra.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.algebra.internal.poly.Polynomial;

/** A conjunction of literals in the order in which they were added, at most one for each product. Immutable. */
final class Region {
    static final Region EVERYWHERE = new Region(Map.of());

    private final Map<List<Polynomial>, Integer> signs;

    private Region(Map<List<Polynomial>, Integer> signs) {
        this.signs = signs;
    }

    /** The literal goes last, also where it narrows an earlier one. */
    Region and(Literal literal) {
        Map<List<Polynomial>, Integer> narrowed = new LinkedHashMap<>(signs);
        if (literal.signs() == Literal.NOT_ZERO) {
            literal.factors().forEach(factor -> narrow(narrowed, Literal.of(factor, Literal.NOT_ZERO)));
        } else {
            narrow(narrowed, literal);
        }
        return new Region(narrowed);
    }

    Region and(Region other) {
        Map<List<Polynomial>, Integer> narrowed = new LinkedHashMap<>(signs);
        other.literals().forEach(literal -> narrow(narrowed, literal));
        return new Region(narrowed);
    }

    /** This region with a literal in the place of the one on the same product. */
    Region replacing(Literal literal) {
        Map<List<Polynomial>, Integer> changed = new LinkedHashMap<>(signs);
        changed.put(literal.factors(), literal.signs());
        changed.remove(literal.factors(), Literal.ANY);
        return new Region(changed);
    }

    List<Literal> literals() {
        return signs.entrySet().stream()
                .map(entry -> new Literal(entry.getKey(), entry.getValue()))
                .toList();
    }

    int size() {
        return signs.size();
    }

    /** The signs that the literal on this very product allows. */
    int signsOf(List<Polynomial> factors) {
        return signs.getOrDefault(factors, Literal.ANY);
    }

    boolean isPlainlyEmpty() {
        return signs.containsValue(0);
    }

    int equations() {
        return Collections.frequency(signs.values(), Literal.ZERO);
    }

    /** Disjoint regions that make up all that is outside this one. */
    List<Region> complement() {
        List<Literal> steps = new ArrayList<>();
        List<Polynomial> notZero = new ArrayList<>();
        for (Literal literal : literals()) {
            if (literal.signs() == Literal.NOT_ZERO && literal.factors().size() == 1) {
                notZero.addAll(literal.factors());
            } else {
                steps.add(literal);
            }
        }
        if (!notZero.isEmpty()) {
            steps.add(0, new Literal(notZero, Literal.NOT_ZERO));
        }
        List<Region> parts = new ArrayList<>();
        Region inside = EVERYWHERE;
        for (Literal step : steps) {
            parts.add(inside.and(step.negate()));
            inside = inside.and(step);
        }
        return parts;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Region that && signs.equals(that.signs);
    }

    @Override
    public int hashCode() {
        return signs.hashCode();
    }

    private static void narrow(Map<List<Polynomial>, Integer> signs, Literal literal) {
        Integer before = signs.remove(literal.factors());
        signs.put(literal.factors(), (before == null ? Literal.ANY : before) & literal.signs());
    }
}
