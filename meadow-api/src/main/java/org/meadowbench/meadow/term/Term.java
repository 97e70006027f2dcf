package org.meadowbench.meadow.term;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.Operation;

/**
 * An immutable meadow term. Subterms are shared, so a term may be a million deep and exponentially larger as a tree:
 * walk it through {@link TermDag}, never by recursion. The factories build exactly what they are told to and simplify
 * nothing. Equality is structural.
 */
public final class Term {
    /** The outermost symbol. */
    public enum Kind {
        /** An integer of either sign, {@link #number}. */
        NUMERAL,
        VARIABLE,
        ADD,
        MULTIPLY,
        NEGATE,
        INVERSE,
        /** The operand to the power {@link #number}, which is not negative; the power 0 is 1. */
        POWER,
        /** {@code 0_c*t + 1_c*u} for the operands c, t, u: in a field, t where c is zero and otherwise u. */
        SELECT,
        SIGN,
        /** An {@link #operation} that a plugin brought. */
        APPLY
    }

    public static final Term ZERO = numeral(0);
    public static final Term ONE = numeral(1);

    private final Kind kind;
    // The number, name or operation; the empty string where the kind says it all.
    private final Object label;
    private final List<Term> operands;
    private final long hash;

    private Term(Kind kind, Object label, List<Term> operands) {
        this.kind = kind;
        this.label = label;
        this.operands = operands;
        long mixed = mix(31L * label.hashCode() + kind.name().hashCode());
        for (Term operand : operands) {
            mixed = mix(mixed * 31 + operand.hash);
        }
        this.hash = mixed;
    }

    public static Term numeral(long number) {
        return numeral(BigInteger.valueOf(number));
    }

    public static Term numeral(BigInteger number) {
        return new Term(Kind.NUMERAL, number, List.of());
    }

    public static Term variable(String name) {
        return new Term(Kind.VARIABLE, name, List.of());
    }

    /** {@code 0_condition*ifZero + 1_condition*otherwise}. */
    public static Term select(Term condition, Term ifZero, Term otherwise) {
        return new Term(Kind.SELECT, "", List.of(condition, ifZero, otherwise));
    }

    public static Term apply(Operation operation, List<Term> operands) {
        if (operands.size() != operation.arity()) {
            throw new IllegalArgumentException(operation + " was given " + operands.size() + " operands");
        }
        return new Term(operation.equals(Operation.SIGN) ? Kind.SIGN : Kind.APPLY, operation, List.copyOf(operands));
    }

    public Term plus(Term other) {
        return new Term(Kind.ADD, "", List.of(this, other));
    }

    public Term minus(Term other) {
        return plus(other.negate());
    }

    public Term times(Term other) {
        return new Term(Kind.MULTIPLY, "", List.of(this, other));
    }

    public Term over(Term other) {
        return times(other.inverse());
    }

    public Term negate() {
        return new Term(Kind.NEGATE, "", List.of(this));
    }

    public Term inverse() {
        return new Term(Kind.INVERSE, "", List.of(this));
    }

    /** A negative exponent gives a power of the inverse. */
    public Term power(BigInteger exponent) {
        Term base = exponent.signum() < 0 ? inverse() : this;
        return exponent.abs().equals(BigInteger.ONE) ? base : new Term(Kind.POWER, exponent.abs(), List.of(base));
    }

    public Term sign() {
        return apply(Operation.SIGN, List.of(this));
    }

    /** {@code t*sign(t)}. */
    public Term abs() {
        return times(sign());
    }

    /** {@code (t + u + abs(t - u))/2}. */
    public Term max(Term other) {
        return plus(other).plus(minus(other).abs()).over(numeral(2));
    }

    /** {@code (t + u - abs(t - u))/2}. */
    public Term min(Term other) {
        return plus(other).minus(minus(other).abs()).over(numeral(2));
    }

    public Kind kind() {
        return kind;
    }

    public List<Term> operands() {
        return operands;
    }

    public Term operand(int index) {
        return operands.get(index);
    }

    /** The value of a numeral, or the exponent of a power. */
    public BigInteger number() {
        return label(BigInteger.class);
    }

    /** The name of a variable. */
    public String name() {
        return label(String.class, kind == Kind.VARIABLE);
    }

    /** The operation of a term of the kind {@code SIGN} or {@code APPLY}. */
    public Operation operation() {
        return label(Operation.class);
    }

    /** The same outermost symbol on other operands; this very term where they are the very same. */
    public Term withOperands(List<Term> others) {
        if (others.size() != operands.size()) {
            throw new IllegalArgumentException(kind + " was given " + others.size() + " operands");
        }
        for (int i = 0; i < others.size(); i++) {
            if (!same(others.get(i), operands.get(i))) {
                return new Term(kind, label, List.copyOf(others));
            }
        }
        return this;
    }

    /** Constant time where the terms differ or their operands are the same objects, and otherwise linear. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Term that) || !sameSymbol(that)) {
            return false;
        }
        return same(this, that) || same(this, withOperands(that.operands)) || sameBelow(that);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }

    /** The term in the notation that {@link Terms#parse} reads, cut short where it is very long. */
    @Override
    public String toString() {
        return TermPrinter.abbreviate(this);
    }

    private boolean sameBelow(Term that) {
        IdentityHashMap<Term, Term> matched = new IdentityHashMap<>();
        Deque<Term> pairs = new ArrayDeque<>(List.of(this, that));
        while (!pairs.isEmpty()) {
            Term left = pairs.pop();
            Term right = pairs.pop();
            if (same(left, right) || same(matched.put(left, right), right)) {
                continue;
            }
            if (!left.sameSymbol(right)) {
                return false;
            }
            for (int i = 0; i < left.operands.size(); i++) {
                pairs.push(right.operand(i));
                pairs.push(left.operand(i));
            }
        }
        return true;
    }

    private boolean sameSymbol(Term that) {
        return hash == that.hash && kind == that.kind && label.equals(that.label);
    }

    static boolean same(@Nullable Object left, Object right) {
        return left == right;
    }

    private <T> T label(Class<T> type) {
        return label(type, type.isInstance(label));
    }

    private <T> T label(Class<T> type, boolean present) {
        if (!present) {
            throw new IllegalStateException("a term of the kind " + kind + " has no " + type.getSimpleName());
        }
        return type.cast(label);
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
