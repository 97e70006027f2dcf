package org.meadowbench.common;

/** What can be bounded, with its default and the flag that changes it. */
public enum Limit {
    FILE_BYTES("max-file-bytes", 64L << 20, "bytes in a file"),
    NESTING("max-nesting", 10_000, "levels of nesting"),
    INSTRUCTIONS("max-instructions", 10_000_000, "instructions after expanding powers"),
    STEPS("max-steps", 100_000_000, "steps"),
    NUMBER_BITS("max-bits", 1L << 20, "bits in a number"),
    OUTPUT("max-output", 10_000_000, "instructions or symbols of output");

    private final String key;
    private final long defaultValue;
    private final String unit;

    Limit(String key, long defaultValue, String unit) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.unit = unit;
    }

    /** The flag without its dashes, which is also the key in an experiment file. */
    public String key() {
        return key;
    }

    public long defaultValue() {
        return defaultValue;
    }

    /** What is counted, in the plural. */
    public String unit() {
        return unit;
    }
}
