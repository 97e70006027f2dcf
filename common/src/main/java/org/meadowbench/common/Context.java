package org.meadowbench.common;

/** What an extension is given with each call: the other extensions, its own options, and the question's budget. */
public final class Context {
    private final Extensions extensions;
    private final Options options;
    private final Budget budget;

    private Context(Extensions extensions, Options options, Budget budget) {
        this.extensions = extensions;
        this.options = options;
        this.budget = budget;
    }

    public static Context of(Extensions extensions, Budget budget) {
        return new Context(extensions, Options.none(), budget);
    }

    /** The extensions on the class path and the default limits, with the clock started. */
    public static Context standard() {
        return of(Extensions.onClassPath(), Budget.start(Limits.defaults()));
    }

    public Context with(Options other) {
        return new Context(extensions, other, budget);
    }

    public Context with(Budget other) {
        return new Context(extensions, options, other);
    }

    public Extensions extensions() {
        return extensions;
    }

    public Options options() {
        return options;
    }

    public Budget budget() {
        return budget;
    }

    public Limits limits() {
        return budget.limits();
    }
}
