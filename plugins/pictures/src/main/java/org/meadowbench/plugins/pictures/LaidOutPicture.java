package org.meadowbench.plugins.pictures;

import java.math.BigInteger;
import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Option;
import org.meadowbench.pga.threads.Picture;
import org.meadowbench.pga.threads.ThreadGraph;

/** A picture that the product lays out itself, which is bounded since layout takes more than linear time. */
abstract class LaidOutPicture implements Picture {
    private static final String MOST_STATES = "max-states";
    private static final int DEFAULT_MOST_STATES = 1_000;

    abstract String draw(Figure figure, ThreadGraph thread);

    @Override
    public List<Option> options() {
        return List.of(
                new Option(MOST_STATES, "the most states that are laid out (default " + DEFAULT_MOST_STATES + ")"));
    }

    @Override
    public String draw(ThreadGraph thread, Context context) {
        BigInteger most = context.options().find(MOST_STATES).isPresent()
                ? context.options().integer(MOST_STATES)
                : BigInteger.valueOf(DEFAULT_MOST_STATES);
        if (most.compareTo(BigInteger.valueOf(thread.size())) < 0) {
            throw new LimitException("the limit of " + most + " states in a picture was passed, by " + thread.size()
                    + "; draw a part with --depth, use --to dot, or raise the option " + MOST_STATES
                    + " with --config");
        }
        return draw(ElkLayout.of(thread, context), thread);
    }
}
