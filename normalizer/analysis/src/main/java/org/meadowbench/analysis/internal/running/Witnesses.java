package org.meadowbench.analysis.internal.running;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meadowbench.analysis.internal.solving.Meter;
import org.meadowbench.analysis.internal.solving.Models;
import org.meadowbench.analysis.internal.solving.Points;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Witness;

/** Makes witnesses simple. */
public final class Witnesses {
    private static final long WORK = 4_000_000;
    private static final long WORK_A_POINT = 100_000;
    private static final int POINTS_A_MODEL = 64;

    private Witnesses() {}

    /**
     * A point with the property in the earliest of the models in which a short search finds one, and else the given
     * point if it has the property; then with each value as simple as the others allow.
     */
    public static Optional<Witness<?>> simplest(Witness<?> found, List<Meadow<?>> models, Probe probe, Budget budget) {
        List<String> variables = List.copyOf(found.inputs().keySet());
        for (Meadow<?> model : models) {
            if (model.name().equals(found.meadow().name()) && holds(probe, found, WORK, budget)) {
                break;
            }
            Points<?> points = new Points<>(model, variables);
            Stream<Witness<?>> candidates = Stream.concat(
                    Models.carry(found, model).stream(),
                    LongStream.range(0, POINTS_A_MODEL).mapToObj(points::sample));
            Optional<Witness<?>> earlier = budget.attempt(
                            WORK / 16,
                            part -> candidates
                                    .filter(point -> holds(probe, point, WORK_A_POINT / 16, part))
                                    .findFirst())
                    .flatMap(Function.identity());
            if (earlier.isPresent()) {
                return Optional.of(shrink(earlier.get(), probe, budget));
            }
        }
        return holds(probe, found, WORK, budget) ? Optional.of(shrink(found, probe, budget)) : Optional.empty();
    }

    /** The same point under other names, given in the same order. */
    public static <E> Witness<E> renamed(Witness<E> point, List<String> names) {
        Map<String, E> values = new LinkedHashMap<>();
        point.inputs().values().forEach(value -> values.put(names.get(values.size()), value));
        return new Witness<>(point.meadow(), values);
    }

    private static <E> Witness<E> shrink(Witness<E> point, Probe probe, Budget budget) {
        Meadow<E> meadow = point.meadow();
        Map<String, E> values = new LinkedHashMap<>(point.inputs());
        List<E> simple = Points.smallValues(meadow);
        return Meter.run(budget, meter -> {
            for (String name : point.inputs().keySet()) {
                for (E value : simple) {
                    if (meter.spent() > WORK || meadow.equal(value, Objects.requireNonNull(values.get(name)))) {
                        break;
                    }
                    meter.budget().spend(4L * values.size());
                    E before = values.put(name, value);
                    if (holds(probe, new Witness<>(meadow, values), WORK_A_POINT, meter.budget())) {
                        break;
                    }
                    values.put(name, before);
                }
            }
            return new Witness<>(meadow, values);
        });
    }

    private static boolean holds(Probe probe, Witness<?> point, long work, Budget budget) {
        return probe.attempt(point, work, budget).orElse(false);
    }
}
