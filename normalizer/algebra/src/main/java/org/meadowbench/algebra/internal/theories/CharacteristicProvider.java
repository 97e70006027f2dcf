package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.TheoryProvider;

/** The theories {@code char0}, {@code char2}, {@code char3} and so on. */
public final class CharacteristicProvider implements TheoryProvider {
    private static final String OPTION = "characteristic";

    @Override
    public String name() {
        return "char";
    }

    @Override
    public String description() {
        return "the fields of one characteristic";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(OPTION, "0 or a prime"));
    }

    @Override
    public Optional<Options> recognise(String spelling) {
        return spelling.matches("char[0-9]+")
                ? Optional.of(Options.of(OPTION, spelling.substring(name().length())))
                : Optional.empty();
    }

    @Override
    public List<String> spellings() {
        return List.of("char0", "char2", "char3");
    }

    @Override
    public Theory create(Context context) {
        BigInteger characteristic = context.options().integer(OPTION);
        if (characteristic.signum() < 0 || !new Characteristic(characteristic).isField()) {
            throw new InputException("no field has the characteristic " + characteristic)
                    .suggesting("use 0 or a prime, as in char0 or char2");
        }
        return new FieldTheory(Optional.of(characteristic), new Models(context.extensions()));
    }
}
