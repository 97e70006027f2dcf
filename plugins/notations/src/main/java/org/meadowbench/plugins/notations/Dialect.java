package org.meadowbench.plugins.notations;

import java.util.Locale;

/** The members of the PGL family, by the control instructions that each has. */
enum Dialect {
    PGLA("PGLA", "a; +b; #2; !; \\\\#3"),
    PGLB("PGLB", "a; +b; \\#2; !"),
    PGLC("PGLC", "a; +b; \\#2"),
    PGLD("PGLD", "a; +b; ##1"),
    PGLDG("PGLDg", "L0; a; +b; ##L0; !"),
    PGLE("PGLE", "L0; a; +b; ##L0; !"),
    PGLEC("PGLEc", "+a {; b; }{; c; }; !");

    /** The forms of instruction in the whole family. */
    enum Form {
        /** A basic instruction or a test. */
        ACTION("an action"),
        HALT("'!'"),
        FORWARD("a forward jump '#k'"),
        BACKWARD("a backward jump '\\#k'"),
        REPEAT("the repeat instruction '\\\\#n'"),
        ABSOLUTE("an absolute jump '##k'"),
        LABEL("a label 'Lk'"),
        GOTO("a goto '##Lk'"),
        IF("a conditional '+a {'"),
        ELSE("'}{'"),
        END("'}'");

        private final String description;

        Form(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }
    }

    private final String title;
    private final String example;

    Dialect(String title, String example) {
        this.title = title;
        this.example = example;
    }

    String title() {
        return title;
    }

    String key() {
        return title.toLowerCase(Locale.ROOT);
    }

    String example() {
        return example;
    }

    boolean has(Form form) {
        return switch (form) {
            case ACTION -> true;
            case HALT -> this != PGLC && this != PGLD;
            case FORWARD -> this == PGLA || has(Form.BACKWARD);
            case BACKWARD -> this == PGLB || this == PGLC;
            case REPEAT -> this == PGLA;
            case ABSOLUTE -> this == PGLD;
            case LABEL, GOTO -> this == PGLDG || restrictsTests();
            case IF, ELSE, END -> this == PGLEC;
        };
    }

    /** Whether leaving the program is S, and not D. */
    boolean terminatesOutside() {
        return this != PGLA && this != PGLB;
    }

    /** Whether each test must be followed by a goto or {@code !}. */
    boolean restrictsTests() {
        return this == PGLE || this == PGLEC;
    }
}
