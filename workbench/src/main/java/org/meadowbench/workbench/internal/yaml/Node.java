package org.meadowbench.workbench.internal.yaml;

import java.util.List;
import java.util.Map;
import org.meadowbench.common.InputException;

/** A piece of a YAML document. In each accessor, {@code what} names the node for the error if it has another shape. */
public sealed interface Node permits Scalar, Items, Mapping {
    Place place();

    /** What messages call this shape. */
    String shape();

    default InputException error(String problem) {
        return place().error(problem);
    }

    default Scalar scalar(String what) {
        if (this instanceof Scalar scalar && !scalar.isAbsent()) {
            return scalar;
        }
        throw error(what + " must be a single value, but is " + shape())
                .suggesting(
                        this instanceof Mapping ? "Text that holds ': ' or starts with '{' needs single quotes." : "");
    }

    default String text(String what) {
        return scalar(what).text();
    }

    default Mapping mapping(String what) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (this instanceof Scalar scalar && scalar.isAbsent()) {
            return new Mapping(place(), Map.of());
        }
        throw error(what + " must be a mapping of 'key: value', but is " + shape());
    }

    /** The items of a list, none for an absent value, and otherwise this node alone. */
    default List<Node> items() {
        return List.of(this);
    }

    /** As {@link #items}, where there must be at least one. */
    default List<Node> some(String what) {
        if (items().isEmpty()) {
            throw error(what + " is empty");
        }
        return items();
    }
}
