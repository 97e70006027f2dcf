package org.meadowbench.workbench.internal.experiment.plan;

import com.google.common.collect.Iterables;
import java.util.List;
import org.meadowbench.workbench.internal.task.Command;

/**
 * One command over one matrix, or over one for each of its cases.
 *
 * @param compared the fields that the file asks to see side by side
 */
public record Step(String name, String description, Command command, List<Matrix> matrices, List<String> compared) {
    public long size() {
        return matrices.stream().mapToLong(Matrix::size).sum();
    }

    /** The cells in their fixed order, each made when it is reached. */
    public Iterable<Cell> cells() {
        return Iterables.concat(Iterables.transform(matrices, matrix -> matrix.cells(this)));
    }
}
