package org.meadowbench.plugins.notations;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;

/** A notation of the PGL family. */
public abstract class PglNotation implements Notation {
    private final Dialect dialect;

    PglNotation(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public String name() {
        return dialect.key();
    }

    @Override
    public String description() {
        return dialect.title() + " of the PGA Toolset: " + dialect.example();
    }

    @Override
    public Program read(Source source, Context context) {
        Places places = new Places(source);
        List<PglInstruction> instructions = new PglReader(dialect, source, places, context.budget()).read();
        return Program.of(new PglProjection(dialect, source, instructions).sequence(context.budget()), places::find);
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public String write(Program program, Context context) {
        return new PglWriter(dialect, program.sequence(), context.budget()).write();
    }

    /** Forward jumps and a repeat instruction. */
    public static final class Pgla extends PglNotation {
        public Pgla() {
            super(Dialect.PGLA);
        }
    }

    /** Forward and backward jumps. */
    public static final class Pglb extends PglNotation {
        public Pglb() {
            super(Dialect.PGLB);
        }
    }

    /** The same, terminating by leaving the program. */
    public static final class Pglc extends PglNotation {
        public Pglc() {
            super(Dialect.PGLC);
        }
    }

    /** Absolute jumps. */
    public static final class Pgld extends PglNotation {
        public Pgld() {
            super(Dialect.PGLD);
        }
    }

    /** Labels and gotos. */
    public static final class Pgldg extends PglNotation {
        public Pgldg() {
            super(Dialect.PGLDG);
        }
    }

    /** The same, with a goto or termination after each test. */
    public static final class Pgle extends PglNotation {
        public Pgle() {
            super(Dialect.PGLE);
        }
    }

    /** The same, with conditionals. */
    public static final class Pglec extends PglNotation {
        public Pglec() {
            super(Dialect.PGLEC);
        }
    }
}
