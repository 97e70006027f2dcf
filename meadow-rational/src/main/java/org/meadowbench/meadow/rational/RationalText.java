package org.meadowbench.meadow.rational;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.meadow.internal.Numbers;

/** Reads plain numbers without the parser of terms, which is too slow for tables of millions. */
final class RationalText {
    private static final Pattern LITERAL =
            Pattern.compile("([+-]?)(?=\\.?[0-9])([0-9]*+)(?:/([0-9]++)|(?:\\.([0-9]*+))?(?:[eE]([+-]?[0-9]{1,5}))?)");

    private RationalText() {}

    /** An integer, a fraction, or a decimal with or without an exponent; empty for any other text. */
    static Optional<Rational> literal(String text) {
        Matcher parts = LITERAL.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String decimals = Objects.requireNonNullElse(parts.group(4), "");
        Rational value = natural(parts.group(2) + decimals);
        if (parts.group(3) != null) {
            value = value.divide(natural(parts.group(3)));
        }
        int exponent = (parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5))) - decimals.length();
        if (exponent != 0) {
            Rational scale = Rational.of(BigInteger.TEN.pow(Math.abs(exponent)));
            value = exponent > 0 ? value.multiply(scale) : value.divide(scale);
        }
        return Optional.of(parts.group(1).equals("-") ? value.negate() : value);
    }

    private static Rational natural(String digits) {
        return digits.length() <= 18 ? Rational.of(Long.parseLong(digits)) : Rational.of(Numbers.natural(digits));
    }
}
