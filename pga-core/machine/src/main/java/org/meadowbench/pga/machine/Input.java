package org.meadowbench.pga.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.meadowbench.pga.syntax.internal.Digits;

/**
 * An input of a program.
 *
 * @param variable its name in instructions: {@code x0}, {@code x1} and so on
 * @param name what the user calls it
 */
public record Input(String variable, String name) {
    /** The inputs {@code x0}, {@code x1} and so on under these names. */
    public static List<Input> named(List<String> names) {
        List<Input> inputs = new ArrayList<>();
        for (String name : names) {
            inputs.add(new Input("x" + inputs.size(), name));
        }
        return List.copyOf(inputs);
    }

    /** Its place, from 0, in a row of input values. */
    public BigInteger position() {
        return Digits.natural(variable.substring(1));
    }
}
