package org.meadowbench.workbench.internal.experiment.plan;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;

/** A program that needs inputs, and the meadow that it runs in. */
record Target<E>(String label, Executable program, Meadow<E> meadow, Budget budget) {
    List<String> names() {
        return program.inputs().stream().map(Input::name).toList();
    }

    /** The text of one value, which is an element of the meadow. */
    String checked(String value) {
        budget.check();
        meadow.parse(value);
        return value.strip();
    }

    /** A value for each input as {@code --input} takes them: by name where the program passes some positions over. */
    String row(List<String> values) {
        List<Input> inputs = program.inputs();
        boolean dense = inputs.isEmpty()
                || inputs.get(inputs.size() - 1).position().equals(BigInteger.valueOf(inputs.size() - 1L));
        return IntStream.range(0, values.size())
                .mapToObj(i -> dense ? values.get(i) : inputs.get(i).name() + "=" + values.get(i))
                .collect(Collectors.joining(","));
    }

    /** Every row with a value from each column; the last input changes fastest. */
    List<String> combinations(List<List<String>> columns) {
        return Lists.cartesianProduct(columns).stream().map(this::row).toList();
    }
}
