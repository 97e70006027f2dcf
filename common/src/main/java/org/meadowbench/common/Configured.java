package org.meadowbench.common;

/** An extension with the options that its name, or a configuration file, gave it. */
public record Configured<P extends Extension>(P extension, Options options) {}
