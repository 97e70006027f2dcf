package org.meadowbench.workbench.internal.tasks;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;

/** The K-th of N consecutive ranges of points, counted from 1, whose lengths differ by at most one. */
record SweepPart(BigInteger number, BigInteger parts) {
    static SweepPart parse(String text) {
        Matcher numbers = Pattern.compile("([0-9]{1,1000}) */ *([0-9]{1,1000})").matcher(text.strip());
        if (numbers.matches()) {
            SweepPart part = new SweepPart(new BigInteger(numbers.group(1)), new BigInteger(numbers.group(2)));
            if (part.number.signum() > 0 && part.number.compareTo(part.parts) <= 0) {
                return part;
            }
        }
        throw new InputException("part must be K/N with K from 1 to N, such as 2/8, not " + Text.quote(text));
    }

    BigInteger first(BigInteger points) {
        return points.multiply(number.subtract(BigInteger.ONE)).divide(parts);
    }

    BigInteger count(BigInteger points) {
        return points.multiply(number).divide(parts).subtract(first(points));
    }
}
