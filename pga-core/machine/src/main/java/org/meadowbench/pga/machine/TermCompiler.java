package org.meadowbench.pga.machine;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.internal.Selections;

/** Emits the code of one term: each distinct subterm once, overwriting an operand at its last use. Linear. */
final class TermCompiler {
    private static final int NONE = -1;

    private final TermDag dag;
    private final Emitter emitter;
    private final Registers registers;
    private final int[] homes;
    private final int[] usesLeft;
    // The variables whose values are not needed after this term.
    private Predicate<String> expiring = name -> false;
    // The register of the variable to be assigned, while it is idle: the first value computed is often the last too.
    private int spare = NONE;

    TermCompiler(Term term, Emitter emitter, Registers registers, Budget budget) {
        this.dag = withoutSelections(TermDag.of(term));
        this.emitter = emitter;
        this.registers = registers;
        this.homes = new int[dag.size()];
        this.usesLeft = new int[dag.size()];
        Arrays.setAll(usesLeft, dag::uses);
        budget.spend(dag.size());
    }

    void assignTo(String variable) {
        boolean read = false;
        for (int node = 0; node < dag.size(); node++) {
            Term term = dag.node(node);
            read |= term.kind() == Term.Kind.VARIABLE && term.name().equals(variable);
        }
        int target = registers.of(variable);
        expiring = variable::equals;
        spare = read ? NONE : target;
        int result = toBeRead();
        if (result != target) {
            emitter.copy(target, result);
        }
    }

    /** The register that holds the value until the next term is compiled. */
    int toBeRead() {
        for (int node = 0; node < dag.size(); node++) {
            homes[node] = compile(node);
        }
        int result = homes[dag.root(0)];
        registers.release(result);
        return result;
    }

    /** The same where the program ends after this term, so that every variable may be overwritten. */
    int toBeLast() {
        expiring = name -> true;
        return toBeRead();
    }

    private int compile(int node) {
        Term term = dag.node(node);
        return switch (term.kind()) {
            case VARIABLE -> registers.of(term.name());
            case NUMERAL -> numeral(term.number());
            case ADD -> commutative(Action.Kind.ADD, node);
            case MULTIPLY -> commutative(Action.Kind.MULTIPLY, node);
            case NEGATE -> unary(Action.Kind.NEGATE, node);
            case INVERSE -> unary(Action.Kind.INVERT, node);
            case POWER -> power(dag.operand(node, 0), term.number());
            case SIGN, APPLY -> apply(term.operation(), node);
            case SELECT -> throw new IllegalStateException("selections were spelled out");
        };
    }

    private int unary(Action.Kind kind, int node) {
        int focus = take(dag.operand(node, 0));
        emitter.emit(kind, focus);
        return focus;
    }

    private int commutative(Action.Kind kind, int node) {
        int left = dag.operand(node, 0);
        int right = dag.operand(node, 1);
        if (left == right) {
            usesLeft[left]--;
            int focus = take(left);
            emitter.emit(kind, focus, focus);
            return focus;
        }
        boolean swap = !canOverwrite(left) && canOverwrite(right);
        int argument = swap ? left : right;
        int focus = take(swap ? right : left);
        emitter.emit(kind, focus, homes[argument]);
        used(argument);
        return focus;
    }

    private int apply(Operation operation, int node) {
        int focus = operation.arity() == 0 ? fresh() : take(dag.operand(node, 0));
        if (operation.arity() < 2) {
            emitter.emit(operation, focus, focus);
        } else {
            emitter.emit(operation, focus, homes[dag.operand(node, 1)]);
            used(dag.operand(node, 1));
        }
        return focus;
    }

    private int numeral(BigInteger number) {
        int focus = fresh();
        BigInteger magnitude = number.abs();
        emitter.emit(number.signum() == 0 ? Action.Kind.ZERO : Action.Kind.ONE, focus);
        int one = magnitude.bitCount() > 1 ? fresh() : NONE;
        if (one != NONE) {
            emitter.emit(Action.Kind.ONE, one);
        }
        chain(Action.Kind.ADD, focus, one, magnitude);
        if (one != NONE) {
            registers.release(one);
        }
        if (number.signum() < 0) {
            emitter.emit(Action.Kind.NEGATE, focus);
        }
        return focus;
    }

    private int power(int base, BigInteger exponent) {
        if (exponent.signum() == 0) {
            used(base);
            return numeral(BigInteger.ONE);
        }
        boolean keepsBase = exponent.bitCount() > 1;
        usesLeft[base] += keepsBase ? 1 : 0;
        int focus = take(base);
        chain(Action.Kind.MULTIPLY, focus, homes[base], exponent);
        if (keepsBase) {
            used(base);
        }
        return focus;
    }

    /** Double and add, or square and multiply, on a focus that starts equal to the unit. */
    private void chain(Action.Kind kind, int focus, int unit, BigInteger count) {
        for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
            emitter.emit(kind, focus, focus);
            if (count.testBit(bit)) {
                emitter.emit(kind, focus, unit);
            }
        }
    }

    /** A register with a node's value that may be overwritten. */
    private int take(int node) {
        int register = homes[node];
        if (!canOverwrite(node)) {
            register = fresh();
            emitter.copy(register, homes[node]);
        }
        usesLeft[node]--;
        return register;
    }

    private boolean canOverwrite(int node) {
        Term term = dag.node(node);
        return usesLeft[node] == 1 && (term.kind() != Term.Kind.VARIABLE || expiring.test(term.name()));
    }

    private void used(int node) {
        if (--usesLeft[node] == 0) {
            registers.release(homes[node]);
        }
    }

    private int fresh() {
        int register = spare == NONE ? registers.borrow() : spare;
        spare = NONE;
        return register;
    }

    private static TermDag withoutSelections(TermDag dag) {
        for (int node = 0; node < dag.size(); node++) {
            if (dag.node(node).kind() == Term.Kind.SELECT) {
                return TermDag.of(dag.fold(Selections::spellOut));
            }
        }
        return dag;
    }
}
