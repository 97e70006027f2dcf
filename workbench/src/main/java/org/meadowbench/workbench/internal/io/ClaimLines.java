package org.meadowbench.workbench.internal.io;

import java.util.List;
import java.util.stream.IntStream;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Typography;

/** The claims of a file that has one a line. */
public final class ClaimLines {
    private ClaimLines() {}

    /** Each line that is neither empty nor a comment, as a source that knows its place in the file. */
    public static List<Source> of(Source file) {
        String[] lines = file.text().split("\n", -1);
        return IntStream.range(0, lines.length)
                .filter(index -> !Typography.plain(lines[index]).matches("(?s) *((//|#).*)?"))
                .mapToObj(index -> Source.ofLines(file.name(), lines[index], index + 1))
                .toList();
    }
}
