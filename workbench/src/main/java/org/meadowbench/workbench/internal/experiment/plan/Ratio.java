package org.meadowbench.workbench.internal.experiment.plan;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.internal.Typography;

/** A number of an experiment file, in lowest terms with a positive denominator. */
record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
    private static final Pattern FORM = Pattern.compile("([+-]?[0-9]++(?:\\.[0-9]++)?)(?:/(0*+[1-9][0-9]*+))?");

    Ratio {
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    /** An integer, a decimal or a fraction. */
    static Optional<Ratio> parse(String text) {
        Matcher parts = FORM.matcher(Typography.plain(text).strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        BigDecimal above = new BigDecimal(parts.group(1));
        BigInteger below = new BigInteger(Objects.requireNonNullElse(parts.group(2), "1"));
        return Optional.of(new Ratio(above.unscaledValue(), below.multiply(BigInteger.TEN.pow(above.scale()))));
    }

    /** This and so many times the other. */
    Ratio plus(Ratio other, BigInteger times) {
        return new Ratio(
                numerator
                        .multiply(other.denominator)
                        .add(other.numerator.multiply(times).multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    @Override
    public int compareTo(Ratio other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
