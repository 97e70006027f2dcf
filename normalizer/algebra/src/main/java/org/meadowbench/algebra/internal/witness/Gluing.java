package org.meadowbench.algebra.internal.witness;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Witness;

/** Makes one point of a product of finite fields from a point of each. */
public final class Gluing {
    private Gluing() {}

    /** In {@code Z/n} where the fields are distinct prime fields, and otherwise in their product. */
    public static Feasibility glue(List<Witness<?>> parts, List<String> variables, Models models, Budget budget) {
        String name = isCyclic(parts)
                ? "Z/" + parts.stream().map(Gluing::size).reduce(BigInteger.ONE, BigInteger::multiply)
                : parts.stream().map(part -> part.meadow().name()).collect(Collectors.joining("*"));
        return models.find(name, budget)
                .<Feasibility>map(meadow -> new Feasibility.Feasible(in(meadow, parts, variables)))
                .orElseGet(() -> new Feasibility.Unknown(
                        "there is a point in " + name + ", but no installed meadow can replay it"));
    }

    /** In a meadow that is {@code Z/n} for the product of the parts' primes, or is named as their product. */
    public static <E> Witness<E> in(Meadow<E> meadow, List<Witness<?>> parts, List<String> variables) {
        List<Map<String, String>> texts =
                parts.stream().map(part -> part.on(variables).formatted()).toList();
        Map<String, E> values = new LinkedHashMap<>();
        for (String variable : variables) {
            List<String> components =
                    texts.stream().map(text -> text.getOrDefault(variable, "0")).toList();
            values.put(
                    variable,
                    isCyclic(parts) && !meadow.name().contains("*")
                            ? meadow.numeral(remainders(components, parts))
                            : meadow.parse(String.join(":", components)));
        }
        return new Witness<>(meadow, values);
    }

    private static boolean isCyclic(List<Witness<?>> parts) {
        return parts.stream().allMatch(part -> part.meadow().name().equals("Z/" + size(part)))
                && parts.stream().map(Gluing::size).distinct().count() == parts.size();
    }

    private static BigInteger remainders(List<String> residues, List<Witness<?>> parts) {
        BigInteger number = BigInteger.ZERO;
        BigInteger modulus = BigInteger.ONE;
        for (int i = 0; i < parts.size(); i++) {
            BigInteger prime = size(parts.get(i));
            BigInteger gap = new BigInteger(residues.get(i)).subtract(number);
            number = number.add(
                    modulus.multiply(gap.multiply(modulus.modInverse(prime)).mod(prime)));
            modulus = modulus.multiply(prime);
        }
        return number;
    }

    private static BigInteger size(Witness<?> part) {
        return part.meadow().elements().orElseThrow().size();
    }
}
