package org.meadowbench.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.meadowbench.common.InputException;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.plugins.ConfigFile;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.Failures;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.tasks.Commands;

/** Carries out command lines, and keeps the engines that they needed for the next one. */
final class Cli implements AutoCloseable {
    static final Parameter JSON = Parameter.flag("json", "Print one JSON object a line, one for each question.");
    static final Parameter PLUGIN =
            Parameter.of("plugin", Parameter.Kind.FILE, "JAR", "Add a plugin jar, or a folder of them; repeats.");
    static final Parameter CONFIG =
            Parameter.of("config", Parameter.Kind.FILE, "FILE.yaml", "Add the plugins and names of a file; repeats.");

    private final Console console;
    private final List<Verb> verbs = new ArrayList<>();
    private final Map<Setup, Engine> engines = new HashMap<>();
    private final Definitions definitions = new Definitions();
    private Setup base = installed();

    Cli(Console console) {
        this.console = console;
        Commands.ALL.forEach(command -> verbs.add(new TaskVerb(command)));
        verbs.addAll(List.of(new ExperimentVerb(), new ReplVerb(), new CompletionVerb(), new HelpVerb()));
    }

    /** The exit status. Whatever goes wrong has been told to the user. */
    int execute(List<String> words) {
        try {
            return attempt(() -> dispatch(words), words.contains("--json")).code();
        } catch (Console.ClosedPipe e) {
            return Status.YES.code();
        }
    }

    /** Carries out a command, and tells the user what went wrong, if anything did. */
    Status attempt(Supplier<Status> command, boolean json) {
        try {
            Status status = command.get();
            console.flush();
            return status;
        } catch (Console.ClosedPipe e) {
            throw e;
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return report(Failures.classify(e), json);
        }
    }

    Console console() {
        return console;
    }

    List<Verb> verbs() {
        return verbs;
    }

    Definitions definitions() {
        return definitions;
    }

    Verb verb(String name) {
        return verb(name, List.of());
    }

    /** The verb of that name; an error suggests the other commands too. */
    Verb verb(String name, List<String> others) {
        return verbs.stream()
                .filter(verb -> verb.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown command " + Text.quote(name))
                        .suggesting(Text.choose(
                                name,
                                Stream.concat(verbs.stream().map(Verb::name), others.stream())
                                        .toList())));
    }

    /** The installation's plugins and those that the invocation adds. */
    Setup setup(Invocation invocation) {
        Setup setup = base;
        for (String jar : invocation.take(PLUGIN.name())) {
            setup = setup.withPlugin(path(jar));
        }
        for (String file : invocation.take(CONFIG.name())) {
            setup = setup.and(ConfigFile.read(path(file)));
        }
        return setup;
    }

    /** Has every later command line start from this setup. */
    void keep(Setup setup) {
        base = setup;
    }

    Engine engine() {
        return engine(base);
    }

    Engine engine(Setup setup) {
        return engines.computeIfAbsent(setup, Engine::open);
    }

    static Path path(String word) {
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw new InputException(Text.quote(word) + " is no file name: " + e.getReason());
        }
    }

    Status report(MeadowbenchException failure, boolean json) {
        Answer answer = Failures.answer(failure, Map.of(), "");
        try {
            new Printer(console, json, "").answer(answer);
            console.flush();
        } catch (Console.ClosedPipe | InputException unwritable) {
            answer.notes().forEach(console.err()::println);
        }
        return answer.status();
    }

    @Override
    public void close() {
        engines.values().forEach(Engine::close);
    }

    Status dispatch(List<String> words) {
        if (words.isEmpty()) {
            console.err().print(HelpVerb.overview(this));
            return Status.BAD_INPUT;
        }
        String first = words.get(0);
        if (first.equals("--version") || first.equals("-V")) {
            String version = Cli.class.getPackage().getImplementationVersion();
            console.result("Meadowbench " + Objects.requireNonNullElse(version, "(not packaged)"));
            return Status.YES;
        }
        Verb verb = verb(first.equals("--help") || first.equals("-h") ? Grammar.HELP : first);
        Invocation invocation = Grammar.parse(verb, words.subList(1, words.size()));
        return invocation.take(Grammar.HELP).isEmpty() ? verb.perform(invocation, this) : HelpVerb.show(verb, this);
    }

    private static Setup installed() {
        String folder = System.getProperty("meadow.plugins", "");
        return folder.isEmpty() || !Files.isDirectory(Path.of(folder))
                ? Setup.empty()
                : new Setup(List.of(Path.of(folder)), List.of(), List.of());
    }
}
