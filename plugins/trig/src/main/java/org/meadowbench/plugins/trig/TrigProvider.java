package org.meadowbench.plugins.trig;

import java.math.BigInteger;
import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;

/** Provides the meadow {@code trig}. */
public final class TrigProvider implements MeadowProvider {
    static final String PRECISION = "precision";

    private static final int USUAL_DIGITS = 300;
    private static final int MOST_DIGITS = 100_000;

    @Override
    public String name() {
        return Trig.NAME;
    }

    @Override
    public String description() {
        return "the signed rationals with sin and pi, exactly";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(
                PRECISION, "digits at which a sign of other sines than sin(r*pi) is given up (" + USUAL_DIGITS + ")"));
    }

    @Override
    public Meadow<?> create(Context context) {
        Options options = context.options();
        BigInteger digits =
                options.find(PRECISION).isPresent() ? options.integer(PRECISION) : BigInteger.valueOf(USUAL_DIGITS);
        if (digits.signum() <= 0 || digits.compareTo(BigInteger.valueOf(MOST_DIGITS)) > 0) {
            throw new InputException("the precision must be from 1 to " + MOST_DIGITS + " digits");
        }
        return new Trig(digits.intValue());
    }
}
