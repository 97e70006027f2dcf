package org.meadowbench.workbench.internal.task;

import java.util.List;
import org.meadowbench.workbench.Answer;

/** A task whose work a runner can cut into pieces, to be done in different processes. */
public interface Divisible extends Task {
    /** At most so many requests that together do the work of this one; the request alone where it cannot be cut. */
    List<Request> divide(Request request, int pieces);

    /** The answer to a question of the whole request, from the answer to it of each piece, in their order. */
    Answer merge(List<Answer> pieces);
}
