package org.meadowbench.workbench.internal.experiment.plan;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** Equally spaced numbers, exactly, from the first up to and including the last where a step reaches it. */
record Range(Ratio first, Ratio last, Ratio step) {
    private static final Pattern FORM = Pattern.compile("(\\S+?) *\\.\\. *(\\S+)(?: +by +(\\S+))?");

    static Range of(Scalar text) {
        Matcher parts = FORM.matcher(Typography.plain(text.text()).strip());
        Supplier<InputException> wrong = () -> text.error(Text.quote(text.text()) + " is no range")
                .suggesting("Write FIRST..LAST or FIRST..LAST by STEP, as in -2..2 or 0..1 by 1/4.");
        if (!parts.matches()) {
            throw wrong.get();
        }
        Range range = new Range(
                Ratio.parse(parts.group(1)).orElseThrow(wrong),
                Ratio.parse(parts.group(2)).orElseThrow(wrong),
                Ratio.parse(Objects.requireNonNullElse(parts.group(3), "1")).orElseThrow(wrong));
        if (range.step.numerator().signum() <= 0 || range.first.compareTo(range.last) > 0) {
            throw text.error("a range runs upwards, by a step above 0");
        }
        return range;
    }

    BigInteger size() {
        Ratio span = last.plus(first, BigInteger.ONE.negate());
        return span.numerator()
                .multiply(step.denominator())
                .divide(span.denominator().multiply(step.numerator()))
                .add(BigInteger.ONE);
    }

    Stream<String> values() {
        return LongStream.range(0, size().longValueExact())
                .mapToObj(index -> first.plus(step, BigInteger.valueOf(index)).toString());
    }
}
