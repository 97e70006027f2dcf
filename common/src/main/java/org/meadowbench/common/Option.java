package org.meadowbench.common;

/** An option that an extension accepts. */
public record Option(String name, String description) {}
