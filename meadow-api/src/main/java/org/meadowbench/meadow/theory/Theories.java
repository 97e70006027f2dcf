package org.meadowbench.meadow.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.Meadows;

/** Finds theories by name. */
public final class Theories {
    private Theories() {}

    /** The installed theory of that name, such as {@code fields} or {@code char2}, or that of a finite meadow. */
    public static Theory named(String name, Context context) {
        String spelling = name.strip();
        Optional<Configured<TheoryProvider>> found = context.extensions().find(TheoryProvider.class, spelling);
        Theory theory = found.isPresent()
                ? found.get().extension().create(context.with(found.get().options()))
                : new EnumeratedTheory<>(finite(spelling, context));
        for (TheoryProvider provider : context.extensions().all(TheoryProvider.class)) {
            theory = provider.assist(theory, context);
        }
        return theory;
    }

    private static Meadow<?> finite(String name, Context context) {
        if (context.extensions().find(MeadowProvider.class, name).isEmpty()) {
            List<String> known = new ArrayList<>(context.extensions().spellings(TheoryProvider.class));
            known.addAll(List.of("Z/6", "GF(4)"));
            throw new InputException("unknown theory " + Text.quote(name)).suggesting(Text.choose(name, known));
        }
        Meadow<?> meadow = Meadows.named(name, context);
        if (meadow.elements().isEmpty()) {
            throw new InputException(meadow.name() + " is infinite, and only a finite meadow can serve as a theory")
                    .suggesting("use char0 for all fields of characteristic 0, or ordered for all ordered fields");
        }
        return meadow;
    }
}
