package org.meadowbench.workbench.internal.task;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.common.internal.Text;

/** The options that every command has: the timeout and the limits. */
public final class LimitParameters {
    private static final String TIMEOUT = "timeout";

    public static final List<Parameter> ALL = describe();

    private LimitParameters() {}

    /** The limits that these options set; other options are passed over. */
    public static Limits read(Map<String, List<String>> options) {
        Limits limits = Limits.defaults();
        for (String seconds : options.getOrDefault(TIMEOUT, List.of())) {
            limits = limits.withTimeout(duration(seconds));
        }
        for (Limit limit : Limit.values()) {
            for (String value : options.getOrDefault(limit.key(), List.of())) {
                limits = limits.with(limit, Parameter.number(limit.key(), value, 0, Long.MAX_VALUE));
            }
        }
        return limits;
    }

    private static Duration duration(String seconds) {
        if (!seconds.strip().matches("[0-9]{0,12}\\.?[0-9]{1,12}")) {
            throw new InputException("timeout must be a number of seconds, not " + Text.quote(seconds));
        }
        BigDecimal millis = new BigDecimal(seconds.strip()).movePointRight(3).setScale(0, RoundingMode.UP);
        return Duration.ofMillis(millis.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
    }

    private static List<Parameter> describe() {
        List<Parameter> all = new ArrayList<>();
        all.add(Parameter.of(TIMEOUT, Parameter.Kind.VALUE, "SECONDS", "Time for each question (default 60)."));
        for (Limit limit : Limit.values()) {
            String description = "Most " + limit.unit() + " (default " + limit.defaultValue() + ").";
            all.add(Parameter.of(limit.key(), Parameter.Kind.VALUE, "N", description));
        }
        return List.copyOf(all);
    }
}
