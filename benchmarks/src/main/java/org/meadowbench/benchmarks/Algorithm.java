package org.meadowbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Workbench;

/** A published algorithm of {@code examples/algorithms}, straightened, in a folder of its own under {@code target}. */
public record Algorithm(String name) {
    /** All that need no order and have at least two inputs, so that Z/4093 gives 16 million points. */
    private static final List<String> NAMES = List.of(
            "aitken",
            "circom_is_equal",
            "ec_add_x",
            "edwards_add_x",
            "fp_jet_engine",
            "fp_rigid_body",
            "jacobian_dbl_y",
            "loop_poly_gcd",
            "mont_ladder_add_z",
            "mont_to_edwards_w",
            "solve3_nonzero_pivot",
            "sswu_x1");

    /** Straightens the algorithms with these names, or the usual ones where none is given. */
    public static List<Algorithm> straightened(String... names) throws IOException {
        List<Algorithm> algorithms = (names.length == 0 ? NAMES : List.of(names))
                .stream().map(Algorithm::new).toList();
        try (Workbench workbench = Workbench.create()) {
            for (Algorithm algorithm : algorithms) {
                Answer answer = workbench.straighten(Path.of("examples", "algorithms", algorithm.name + ".mdw"));
                Files.createDirectories(algorithm.folder());
                Files.writeString(
                        algorithm.file(),
                        answer.field("program").orElseThrow(() -> new IOException(String.join("\n", answer.notes()))));
            }
        }
        return algorithms;
    }

    public Path folder() {
        return Path.of("benchmarks", "target", "programs", name);
    }

    public Path file() {
        return folder().resolve(name + ".pga");
    }

    public Executable load() {
        Context context = Context.standard();
        return Machine.load(Notations.read(Source.read(file(), context.limits()), context), context);
    }
}
