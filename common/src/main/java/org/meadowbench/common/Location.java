package org.meadowbench.common;

/**
 * A place in a source; lines and columns count from 1.
 *
 * @param excerpt two short lines: the text around the place, and a caret under it
 */
public record Location(String source, int line, int column, String excerpt) {
    @Override
    public String toString() {
        return source + ":" + line + ":" + column;
    }
}
