package org.meadowbench.workbench.internal.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.internal.io.ClaimLines;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.yaml.Globs;
import org.meadowbench.workbench.internal.yaml.Items;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** The claims of a step: texts, and files with one a line. Each claim is a cell of its own. */
final class Claims {
    private final Shelf shelf;
    private final Inspector inspector;

    Claims(Shelf shelf, Inspector inspector) {
        this.shelf = shelf;
        this.inspector = inspector;
    }

    List<Operand> resolve(Node node) {
        refuseSplit(node);
        List<Operand> claims = new ArrayList<>();
        for (Node item : node.some(StepKeys.CLAIMS)) {
            if (item instanceof Mapping files) {
                Scalar name = files.allow(List.of("file"), "a file of claims")
                        .require("file", "a file of claims")
                        .scalar("file");
                Globs.files(name).forEach(file -> claims.addAll(lines(shelf.read(file, name.place()), name)));
            } else {
                Scalar claim = item.scalar("a claim");
                String line = claim.text().strip().replace('\n', ' ');
                inspector.checkClaim(claim);
                claims.add(Operand.of(line, Source.of(Subject.INLINE, line), Map.of()));
            }
        }
        return claims;
    }

    private static List<Operand> lines(Source file, Scalar name) {
        List<Operand> claims = ClaimLines.of(file).stream()
                .map(line -> Operand.of(line.text().strip(), line, Map.of()))
                .toList();
        if (claims.isEmpty()) {
            throw name.error(file.name() + " holds no claim");
        }
        return claims;
    }

    // Each hypothesis that a comma cuts off is a claim too, so nothing else would notice.
    private static void refuseSplit(Node node) {
        if (!(node instanceof Items list) || !list.bracketed()) {
            return;
        }
        for (int i = 1; i < list.items().size(); i++) {
            if (list.items().get(i - 1) instanceof Scalar before
                    && list.items().get(i) instanceof Scalar after
                    && before.plain()
                    && after.plain()
                    && !isConditional(before)
                    && isConditional(after)) {
                throw before.error("YAML ends this claim at the comma, though it may be a hypothesis of the next")
                        .suggesting("Put each claim in single quotes, or on a line of its own after '- '.");
            }
        }
    }

    private static boolean isConditional(Scalar claim) {
        return claim.text().matches("(?s).*(=>|->|[\u21D2\u2192\u27F9]).*");
    }
}
