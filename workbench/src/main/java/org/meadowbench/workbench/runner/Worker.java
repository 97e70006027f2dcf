package org.meadowbench.workbench.runner;

import java.nio.file.Path;
import java.util.List;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.work.Performer;
import org.meadowbench.workbench.internal.experiment.work.Wire;

/** Does jobs in another process that has the same Meadowbench on its class path. Safe across threads. */
public final class Worker implements AutoCloseable {
    private final Engine engine;
    private final Performer performer;

    private Worker(Engine engine) {
        this.engine = engine;
        this.performer = new Performer(engine);
    }

    /** A worker for {@link Work#configuration}, with copies of the jars of {@link Work#plugins}. */
    public static Worker open(String configuration, List<Path> plugins) {
        return new Worker(Engine.open(Wire.readSetup(configuration, plugins)));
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
