package org.meadowbench.common;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;

/** The time that one question may take, and a value for each {@link Limit}. Immutable. */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(Duration.ofSeconds(60), Map.of());

    private final Duration timeout;
    private final Map<Limit, Long> changed;

    private Limits(Duration timeout, Map<Limit, Long> changed) {
        this.timeout = timeout;
        this.changed = changed;
    }

    public static Limits defaults() {
        return DEFAULTS;
    }

    public Limits withTimeout(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new InputException("the timeout must be more than 0 seconds");
        }
        return new Limits(time, changed);
    }

    public Limits with(Limit limit, long value) {
        if (value < 0) {
            throw new InputException(limit.key() + " must not be negative");
        }
        Map<Limit, Long> values = new EnumMap<>(Limit.class);
        values.putAll(changed);
        values.put(limit, value);
        return new Limits(timeout, values);
    }

    public Duration timeout() {
        return timeout;
    }

    public long get(Limit limit) {
        Long value = changed.get(limit);
        return value == null ? limit.defaultValue() : value;
    }

    /** The sentence that tells a user that a limit was passed, and how to raise it. */
    public String exceeded(Limit limit) {
        return "the limit of " + get(limit) + " " + limit.unit() + " was passed; raise it with --" + limit.key();
    }

    /** The sentence that tells a user that time ran out, and how to allow more. */
    public String timedOut() {
        BigDecimal seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros();
        return "the time limit of " + seconds.toPlainString() + " s was reached; raise it with --timeout";
    }
}
