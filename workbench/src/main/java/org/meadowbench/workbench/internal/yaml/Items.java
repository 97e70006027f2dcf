package org.meadowbench.workbench.internal.yaml;

import java.util.List;

/**
 * A list.
 *
 * @param bracketed whether commas, and not lines, separate its items
 */
public record Items(Place place, List<Node> items, boolean bracketed) implements Node {
    @Override
    public String shape() {
        return "a list";
    }
}
