package org.meadowbench.pga.machine.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.meadowbench.common.Budget;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.kernel.Kernel;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

/**
 * A program at every point of a finite meadow, alone or against another. Points are numbered from 0 in lexicographic
 * order of the meadow's elements, the last input changing fastest. Immutable and safe across threads.
 */
public final class Sweep<E> {
    /** A program, with the place among the sweep's inputs of each of its own. */
    record Side<E>(Prepared<E> program, List<Integer> places) {
        List<String> names() {
            return program.interpreter().executable().inputs().stream()
                    .map(Input::name)
                    .toList();
        }

        <T> List<T> pick(List<T> point) {
            List<T> picked = new ArrayList<>();
            for (int place : places) {
                picked.add(point.get(place));
            }
            return picked;
        }
    }

    private final Meadow<E> meadow;
    private final Elements<E> elements;
    private final List<String> inputs = new ArrayList<>();
    private final List<Side<E>> sides = new ArrayList<>();

    private Sweep(List<Executable> programs, Meadow<E> meadow, Budget budget) {
        this.meadow = meadow;
        this.elements = meadow.elements()
                .orElseThrow(() -> new InputException(meadow.name() + " is infinite, so it cannot be swept")
                        .suggesting("Choose a finite meadow, such as Z/101 or GF(4)."));
        boolean byName =
                programs.stream().allMatch(each -> each.program().term().isPresent());
        Map<String, Integer> placeOfKey = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (Executable program : programs) {
            List<Integer> places = new ArrayList<>();
            for (Input input : program.inputs()) {
                Integer place = placeOfKey.putIfAbsent(byName ? input.name() : input.variable(), inputs.size());
                places.add(place == null ? inputs.size() : place);
                if (place == null) {
                    inputs.add(unused(input.name(), names));
                }
            }
            sides.add(new Side<>(Prepared.of(program.in(meadow), budget), places));
        }
        if (!inputs.isEmpty() && elements.size().bitLength() >= Long.SIZE) {
            throw new InputException("a meadow of 2^63 elements or more cannot be swept")
                    .suggesting("Use 'run --inputs' for chosen points, or 'equiv' and 'total' for all of them.");
        }
    }

    /** The budget's limits of steps and bits must be those of the later runs. */
    public static <E> Sweep<E> of(Executable program, Meadow<E> meadow, Budget budget) {
        return new Sweep<>(List.of(program), meadow, budget);
    }

    /** Compares partial functions. Inputs are matched by position, and by name between two terms. */
    public static <E> Sweep<E> against(Executable program, Executable other, Meadow<E> meadow, Budget budget) {
        return new Sweep<>(List.of(program, other), meadow, budget);
    }

    /** The number of points. */
    public BigInteger size() {
        return elements.size().pow(inputs.size());
    }

    /** The point with a number, under the first program's names for the inputs. */
    public Witness<E> point(BigInteger number) {
        return named(inputs, values(number));
    }

    /** The same point for each program, on its own inputs and under its own names. */
    public List<Witness<E>> inputsAt(BigInteger number) {
        List<E> point = values(number);
        return sides.stream().map(side -> named(side.names(), side.pick(point))).toList();
    }

    /** The interpreter's run of each program at one point. */
    public List<Run<E>> replay(BigInteger number, Budget budget) {
        List<E> point = values(number);
        return sides.stream()
                .map(side -> side.program().interpreter().run(side.pick(point), budget))
                .toList();
    }

    /**
     * Runs so many points from the first, with the same result for any number of threads. Where time runs out or the
     * budget is cancelled, the tally has fewer points and the reason. Its witness has been replayed.
     *
     * @param progress told the number of points done, from any of the threads
     */
    public Tally run(BigInteger first, long count, int threads, Budget budget, LongConsumer progress) {
        if (threads < 1
                || first.signum() < 0
                || count < 0
                || first.add(BigInteger.valueOf(count)).compareTo(size()) > 0) {
            throw new IllegalArgumentException(
                    count + " points from " + first + " of " + size() + " on " + threads + " threads");
        }
        Tally tally = new Crew(first, count, threads, elements.size()).run(this::counter, budget, progress);
        if (tally.witness().isPresent()) {
            confirm(tally.witness().get(), budget.limits());
        }
        return tally;
    }

    static <E> boolean differ(Meadow<E> meadow, Run<E> left, Run<E> right) {
        if (left.value().isEmpty() || right.value().isEmpty()) {
            return left.value().isPresent() || right.value().isPresent();
        }
        return !meadow.equal(left.value().get(), right.value().get());
    }

    private Counter<E, ?> counter(int rows) {
        boolean onColumns =
                sides.stream().anyMatch(side -> side.program().schedule().isPresent());
        Kernel<E, ?> kernel = onColumns ? meadow.kernel(rows).orElseThrow() : Kernel.ofLists(meadow, rows);
        return new Counter<>(kernel, inputs.size(), sides);
    }

    // On a clock of its own, so that a witness found just before the deadline is not lost.
    private void confirm(BigInteger witness, Limits limits) {
        List<Run<E>> runs = replay(witness, Budget.start(limits));
        for (Run<E> run : runs) {
            if (run.outcome() == Outcome.UNKNOWN) {
                throw new LimitException(run.reason());
            }
        }
        boolean confirmed = runs.size() == 1 ? runs.get(0).value().isEmpty() : differ(meadow, runs.get(0), runs.get(1));
        if (!confirmed) {
            throw new FaultException("the kernel and the arithmetic of " + point(witness) + " disagree");
        }
    }

    private List<E> values(BigInteger number) {
        List<E> values = new ArrayList<>();
        for (BigInteger rest = number; values.size() < inputs.size(); rest = rest.divide(elements.size())) {
            values.add(elements.get(rest.mod(elements.size())));
        }
        Collections.reverse(values);
        return values;
    }

    private Witness<E> named(List<String> names, List<E> values) {
        Map<String, E> point = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            point.put(names.get(i), values.get(i));
        }
        return new Witness<>(meadow, point);
    }

    private static String unused(String name, Set<String> taken) {
        String candidate = name;
        while (!taken.add(candidate)) {
            candidate += "'";
        }
        return candidate;
    }
}
