package org.meadowbench.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.tasks.Programs;

/** The loop of the interactive shell, and the commands that only it has. */
final class Shell {
    static final String STEP = "step";
    static final List<String> OWN_COMMANDS = List.of("define", "list", STEP, "quit");

    /** What a prompt gives for a line that the user gave up with Ctrl-C. */
    static final String ABANDONED = "// abandoned";

    private static final Pattern DEFINITION =
            Pattern.compile("(?s)define\\s+(\\p{L}[\\p{L}\\p{N}_-]*)(\\.\\w+)?\\s*=\\s*(.+)");
    private static final String HELP = """

            In this shell:
              define NAME = PROGRAM       Name a program, for use in place of a FILE. NAME.mdw or NAME.term
                                          gives its notation; a \\ at the end of a line continues it.
              list                        Show the definitions.
              step FILE --input=1,2       Run one action at a time; takes the options of run.
              prove CLAIM                 Needs no quotes.
              quit                        Or Ctrl-D. Ctrl-C cancels a question.

            Example:
              define r = a0.cp(x0); a0.set:mi; y.cp(a0); !
              step r --input=4""";

    private final Cli cli;
    private final Prompt prompt;

    Shell(Cli cli, Prompt prompt) {
        this.cli = cli;
        this.prompt = prompt;
    }

    /** The highest status of a script's lines; 0 where a person was typing. */
    Status run() {
        if (prompt.isInteractive()) {
            cli.console().result("Meadowbench. Type help for the commands, quit to leave.");
            cli.console().flush();
        }
        Status status = Status.YES;
        for (Optional<String> line = next(); line.isPresent() && !ends(line.get()); line = next()) {
            String text = line.get();
            status = status.worst(cli.attempt(() -> perform(text), text.contains("--json")));
        }
        return prompt.isInteractive() ? Status.YES : status;
    }

    private Optional<String> next() {
        StringBuilder text = new StringBuilder();
        Optional<String> line = prompt.read("meadow> ");
        while (line.isPresent() && line.get().stripTrailing().endsWith("\\")) {
            text.append(line.get(), 0, line.get().lastIndexOf('\\')).append('\n');
            line = prompt.read("      > ").or(() -> Optional.of(""));
        }
        return line.map(last -> last.equals(ABANDONED) ? "" : (text + last).strip());
    }

    private static boolean ends(String line) {
        return line.equals("quit") || line.equals("exit");
    }

    private Status perform(String line) {
        if (line.isEmpty() || line.startsWith("//")) {
            return Status.YES;
        }
        if (line.matches("(?s)define(\\s.*)?")) {
            return define(line);
        }
        List<String> words = ShellWords.split(line);
        String command = words.get(0);
        if (command.equals("list")) {
            cli.definitions().all().forEach(program -> cli.console().result(program.name() + " = " + program.text()));
            return Status.YES;
        }
        if (command.equals(STEP)) {
            return new Stepping(cli, prompt).perform(words.subList(1, words.size()));
        }
        if (command.equals(Grammar.HELP) && (words.size() == 1 || OWN_COMMANDS.contains(words.get(1)))) {
            cli.console().result((words.size() == 1 ? HelpVerb.overview(cli) + HELP : HELP).strip());
            return Status.YES;
        }
        if (command.equals(ReplVerb.NAME) || words.contains("-")) {
            throw new InputException("the shell is already reading standard input")
                    .suggesting("Give a program with define, or with -e.");
        }
        if (!command.startsWith("-")) {
            cli.verb(command, OWN_COMMANDS);
        }
        return cli.dispatch(words);
    }

    private Status define(String line) {
        Matcher parts = DEFINITION.matcher(line);
        if (!parts.matches()) {
            throw new InputException("a definition reads: define NAME = PROGRAM")
                    .suggesting("For example: define half.term = x/2");
        }
        String name = parts.group(1);
        Source program = Source.of(name + Objects.requireNonNullElse(parts.group(2), ""), parts.group(3));
        Programs.requireReadable(cli.engine(), program);
        cli.definitions().define(name, program);
        return Status.YES;
    }
}
