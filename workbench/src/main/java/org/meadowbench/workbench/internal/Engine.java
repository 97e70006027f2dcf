package org.meadowbench.workbench.internal;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.Limits;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.workbench.internal.plugins.Registry;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Divisible;
import org.meadowbench.workbench.internal.task.Failures;
import org.meadowbench.workbench.internal.task.Guard;
import org.meadowbench.workbench.internal.task.Listener;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.tasks.Commands;

/** Carries out requests, whichever door they came through. Safe across threads. */
public final class Engine implements AutoCloseable {
    private final Registry registry;
    private final Injector injector;
    private final Guard guard;

    private Engine(Setup setup) {
        this.registry = Registry.open(setup);
        this.guard = new Guard(registry);
        this.injector = Guice.createInjector(binder -> {
            binder.bind(Setup.class).toInstance(setup);
            binder.bind(Registry.class).toInstance(registry);
            binder.bind(Extensions.class).toInstance(registry);
        });
    }

    public static Engine open(Setup setup) {
        return new Engine(setup);
    }

    public Registry extensions() {
        return registry;
    }

    /** Gives the listener at least one answer, on the calling thread. Throws only what the listener throws. */
    public void ask(Request request, Listener listener) {
        Command command;
        Arguments arguments;
        try {
            command = Commands.named(request.command());
            arguments = check(command, request);
        } catch (MeadowbenchException e) {
            listener.answer(Failures.answer(e, Map.of(), "verdict"));
            return;
        }
        injector.getInstance(command.task()).run(arguments, new Session(guard, arguments.limits(), command, listener));
    }

    /** Throws where the request does not fit the command. */
    public Arguments check(Command command, Request request) {
        return Arguments.check(command, request, guard, names());
    }

    /** Throws where a command has no such option, or the value cannot be right whatever the subject is. */
    public void checkOption(Command command, String option, String value) {
        Arguments.checkOption(command, option, value, guard, Limits.defaults(), names());
    }

    /** The task of a command, if its work can be cut into pieces. */
    public Optional<Divisible> divisible(Command command) {
        return injector.getInstance(command.task()) instanceof Divisible task ? Optional.of(task) : Optional.empty();
    }

    /** The meadows and theories, made once each. */
    public Names names() {
        return injector.getInstance(Names.class);
    }

    /** Runs a job as a question is run: with the timeout enforced, and any failure as one of our three kinds. */
    public <T> T call(Limits limits, Function<Context, T> job) {
        return guard.call(guard.start(limits), job);
    }

    @Override
    public void close() {
        guard.close();
        registry.close();
    }
}
