package org.meadowbench.plugins.trig;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.internal.Text;

/** Settles the signs of sums by ever narrower intervals. Safe across threads. */
final class Signs {
    private static final int FIRST_DIGITS = 20;

    private final int precision;
    private final Map<Integer, Enclosures> byDigits = new ConcurrentHashMap<>();

    Signs(int precision) {
        this.precision = precision;
    }

    /** An exact sum is refined for as long as it takes; any other only to the precision, since it may be zero. */
    int of(Sum sum) {
        if (sum.isZero()) {
            return 0;
        }
        int most = sum.isExact() ? Integer.MAX_VALUE : precision;
        for (int digits = Math.min(FIRST_DIGITS, most); ; digits = Math.min(2 * digits, most)) {
            int sign = byDigits.computeIfAbsent(digits, Enclosures::new).of(sum).sign();
            if (sign != 0) {
                return sign;
            }
            if (digits == most) {
                throw new LimitException("trig cannot tell " + Text.quote(sum.toString())
                        + " from zero at its limit of " + precision + " digits; raise it with the option "
                        + TrigProvider.PRECISION + " in a --config file");
            }
        }
    }
}
