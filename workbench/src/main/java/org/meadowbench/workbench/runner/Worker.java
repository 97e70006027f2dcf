package org.meadowbench.workbench.runner;

import java.nio.file.Path;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.work.Kit;
import org.meadowbench.workbench.internal.experiment.work.Performer;
import org.meadowbench.workbench.internal.experiment.work.Wire;

/** Does jobs in another process. Safe across threads. */
public final class Worker implements AutoCloseable {
    private final Engine engine;
    private final Performer performer;

    private Worker(Engine engine) {
        this.engine = engine;
        this.performer = new Performer(engine);
    }

    /** A worker for the folder into which the file of {@link Work#pack} was unpacked. */
    public static Worker open(Path unpacked) {
        return new Worker(Engine.open(Kit.setup(unpacked)));
    }

    /** The response to a {@link Job#request}. Bad input, a limit and a fault are responses too. */
    public String answer(String request) throws InterruptedException {
        return Wire.write(performer.perform(Wire.readRequest(request)));
    }

    @Override
    public void close() {
        engine.close();
    }
}
