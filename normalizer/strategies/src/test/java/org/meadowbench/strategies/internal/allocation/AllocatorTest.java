package org.meadowbench.strategies.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.Models;
import org.meadowbench.strategies.RandomTerms;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Needs;
import org.meadowbench.strategies.internal.circuit.Symbols;

class AllocatorTest {
    private static final Goal ORDERED = Models.over("ordered");
    private static final Goal FIELDS = Models.over("fields");

    private static Circuit lower(Term term, Goal goal) {
        return Lowering.lower(TermDag.of(term), new Symbols(), goal, false, Models.budget());
    }

    private static StraightLine allocate(String term, int registers) {
        Circuit circuit = Schedules.depthFirst(lower(Terms.parse(term), FIELDS));
        return Allocator.allocate(circuit, Room.of(registers), 1_000, Models.budget())
                .orElseThrow()
                .program();
    }

    @Property(seed = "1", tries = 250)
    void whateverFitsComputesTheTerm(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int registers) {
        Term term = RandomTerms.of(seed, 3, 2 + Math.floorMod(seed, 20), false);
        Circuit circuit = lower(term, FIELDS);
        List<Circuit> orders = new ArrayList<>(List.of(Schedules.depthFirst(circuit), Schedules.abreast(circuit)));
        Narrowing.order(circuit, registers, Models.budget()).ifPresent(orders::add);
        Circuit order = orders.get(Math.floorMod(seed >> 8, orders.size()));
        Allocator.allocate(order, Room.of(registers), 5_000, Models.budget()).ifPresent(code -> {
            assertThat(code.program().registers()).isLessThanOrEqualTo(registers);
            Models.assertComputes(code.program(), term, FIELDS);
        });
    }

    @Property(seed = "2", tries = 400)
    void onDemandACircuitFitsInWhatItNeeds(@ForAll long seed) {
        Term term = RandomTerms.of(seed, 4, 2 + Math.floorMod(seed, 14), true);
        Circuit circuit = lower(term, ORDERED);
        int needs = Needs.of(circuit).at(circuit.root());
        StraightLine program = Allocator.allocate(circuit, Room.of(needs).onDemand(), 1_000_000, Models.budget())
                .orElseThrow()
                .program();
        assertThat(program.registers()).isLessThanOrEqualTo(needs);
        Models.assertComputes(program, term, ORDERED);
    }

    @Test
    void aVariableThatStartsAtZeroTakesACopyInOneStep() {
        assertThat(allocate("(x0 + x1)/(x0 + x1)", 3).steps())
                .hasSize(6)
                .noneMatch(step -> step.kind() == Step.Kind.ZERO);
    }

    @Test
    void aValueIsComputedAgainWhereItCannotBeKept() {
        String term = "((x0 + x1)*x2 + x3*x4)*(x0 + x1)";
        assertThat(allocate(term, 3).length()).isGreaterThan(allocate(term, 5).length());
        Models.assertComputes(allocate(term, 3), Terms.parse(term), FIELDS);
    }

    @Test
    void spillsTellThatACircuitDoesNotFit() {
        Circuit circuit = lower(Terms.parse("(x0*x1 + x2*x3)*(x4*x5 + x6*x7)"), FIELDS);
        assertThat(Allocator.allocate(circuit, Room.of(3), 1_000, Models.budget()))
                .isEmpty();
        Allocation spilling = Allocator.allocate(circuit, Room.spilling(3, 4), 1_000, Models.budget())
                .orElseThrow();
        assertThat(spilling.spills()).isTrue();
        assertThatThrownBy(spilling::program).isInstanceOf(IllegalStateException.class);
    }
}
