package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.internal.Numbers;

/** The number in a meadow's name: digits, or a sum of powers such as {@code 2^255-19}. */
final class Sizes {
    static final String PATTERN = "([-+^0-9 ]+|\\([-+^0-9 ]+\\))";

    private static final Pattern SUMMAND = Pattern.compile("\\G *([+-]|^) *([0-9]+) *(?:\\^ *([0-9]{1,9}) *)?");

    private Sizes() {}

    static BigInteger option(Context context, String name) {
        String given = context.options().text(name).strip();
        String text = given.startsWith("(") && given.endsWith(")") ? given.substring(1, given.length() - 1) : given;
        Matcher summand = SUMMAND.matcher(text.strip());
        BigInteger sum = BigInteger.ZERO;
        while (summand.find()) {
            BigInteger base = Numbers.natural(summand.group(2));
            int exponent = summand.group(3) == null ? 1 : Integer.parseInt(summand.group(3));
            context.budget().require(Limit.NUMBER_BITS, (base.bitLength() - 1L) * exponent);
            sum = summand.group(1).equals("-") ? sum.subtract(base.pow(exponent)) : sum.add(base.pow(exponent));
            if (summand.end() == summand.regionEnd()) {
                return sum;
            }
        }
        throw new InputException("the " + name + " must be an integer, not " + Text.quote(given))
                .suggesting("Write digits, or a sum of powers such as 2^61-1.");
    }
}
