package org.meadowbench.pga.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.meadowbench.pga.syntax.internal.Digits;

/** The names of input and auxiliary variables, whose indices have any size. */
final class Variables {
    /** Past this index, the inputs that a program does not mention are not listed. */
    private static final int MOST_UNUSED_INPUTS = 10_000;

    private static final Comparator<String> BY_INDEX =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private Variables() {}

    /** Whether a name is this letter and digits. */
    static boolean isIndexed(String name, char letter) {
        for (int i = 1; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return false;
            }
        }
        return name.length() > 1 && name.charAt(0) == letter;
    }

    /** An indexed name without leading zeros. */
    static String canonical(String name) {
        int first = 1;
        while (first < name.length() - 1 && name.charAt(first) == '0') {
            first++;
        }
        return first == 1 ? name : name.charAt(0) + name.substring(first);
    }

    /** The inputs up to the highest {@code x<i>} among some distinct names, then the other names in their order. */
    static List<Input> inputs(Collection<String> names) {
        TreeSet<String> indexed = new TreeSet<>(BY_INDEX);
        List<String> others = new ArrayList<>();
        for (String name : names) {
            boolean isInput = isIndexed(name, 'x') && canonical(name).equals(name);
            (isInput ? indexed : others).add(name);
        }
        BigInteger next = indexed.isEmpty()
                ? BigInteger.ZERO
                : Digits.natural(indexed.last().substring(1)).add(BigInteger.ONE);
        if (next.compareTo(BigInteger.valueOf(MOST_UNUSED_INPUTS)) <= 0) {
            for (int index = 0; index < next.intValue(); index++) {
                indexed.add("x" + index);
            }
        }
        List<Input> inputs = new ArrayList<>();
        for (String variable : indexed) {
            inputs.add(new Input(variable, variable));
        }
        for (String name : others) {
            inputs.add(new Input("x" + next, name));
            next = next.add(BigInteger.ONE);
        }
        return List.copyOf(inputs);
    }
}
