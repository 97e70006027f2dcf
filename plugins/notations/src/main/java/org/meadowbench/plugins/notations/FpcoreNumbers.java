package org.meadowbench.plugins.notations;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.internal.Numbers;
import org.meadowbench.meadow.term.Term;

/** FPCore's numbers, as exact fractions. */
final class FpcoreNumbers {
    private static final Pattern START = Pattern.compile("[+-]?\\.?[0-9]");
    private static final Pattern RATIONAL = Pattern.compile("([+-]?)([0-9]++)/(0*+[1-9][0-9]*+)");
    private static final Pattern DECIMAL = Pattern.compile("([+-]?)([0-9]*+)\\.?+([0-9]*+)(?:[eE]([+-]?[0-9]++))?");
    private static final Pattern HEXADECIMAL = Pattern.compile(
            "([+-]?)0[xX](?=\\.?\\p{XDigit})(\\p{XDigit}*+)\\.?+(\\p{XDigit}*+)(?:[pP]([+-]?[0-9]++))?");
    private static final int BITS_A_HEX_DIGIT = 4;

    private final Forms forms;
    private final Budget budget;

    FpcoreNumbers(Forms forms, Budget budget) {
        this.forms = forms;
        this.budget = budget;
    }

    /** Whether it is meant as a number; no symbol starts in this way. */
    static boolean isNumber(Expression expression) {
        return START.matcher(expression.atom()).lookingAt();
    }

    Term value(Expression number) {
        budget.require(Limit.NUMBER_BITS, Numbers.leastBits(number.atom().length()));
        Matcher parts = RATIONAL.matcher(number.atom());
        if (parts.matches()) {
            return Numbers.fraction(signed(parts, Numbers.natural(parts.group(2))), Numbers.natural(parts.group(3)));
        }
        if (parts.usePattern(HEXADECIMAL).matches()) {
            BigInteger digits = new BigInteger(parts.group(2) + parts.group(3), 16);
            return scaled(signed(parts, digits), BigInteger.TWO, exponent(parts, BITS_A_HEX_DIGIT));
        }
        if (parts.usePattern(DECIMAL).matches()) {
            BigInteger digits = Numbers.natural(parts.group(2) + parts.group(3));
            return scaled(signed(parts, digits), BigInteger.TEN, exponent(parts, 1));
        }
        throw forms.error(number, Text.quote(number.atom()) + " is no number")
                .suggesting(number.atom().contains(",") ? "Write a decimal with a point." : "");
    }

    /** {@code (digits m e b)}, which is {@code m*b^e}. */
    Term digits(Expression form) {
        List<Expression> operands = forms.operands(form, 3);
        BigInteger base = integer(operands.get(2), "the base of 'digits'");
        if (base.compareTo(BigInteger.TWO) < 0) {
            throw forms.error(operands.get(2), "the base of 'digits' must be at least 2");
        }
        BigInteger mantissa = integer(operands.get(0), "the mantissa of 'digits'");
        return scaled(mantissa, base, integer(operands.get(1), "the exponent of 'digits'"));
    }

    /** A literal that is whole, such as 3 or 2.0. */
    BigInteger integer(Expression literal, String role) {
        Term value = isNumber(literal) ? value(literal) : null;
        if (value == null || value.kind() != Term.Kind.NUMERAL) {
            throw forms.error(literal, role + " must be an integer literal");
        }
        return value.number();
    }

    private static BigInteger signed(Matcher parts, BigInteger magnitude) {
        return parts.group(1).equals("-") ? magnitude.negate() : magnitude;
    }

    private static BigInteger exponent(Matcher parts, long placesADigit) {
        BigInteger written = parts.group(4) == null ? BigInteger.ZERO : new BigInteger(parts.group(4));
        return written.subtract(BigInteger.valueOf(placesADigit * parts.group(3).length()));
    }

    private Term scaled(BigInteger mantissa, BigInteger base, BigInteger exponent) {
        budget.require(Limit.NUMBER_BITS, (long) (exponent.abs().doubleValue() * (base.bitLength() - 1)));
        BigInteger scale = base.pow(exponent.abs().intValueExact());
        return exponent.signum() < 0 ? Numbers.fraction(mantissa, scale) : Term.numeral(mantissa.multiply(scale));
    }
}
