package org.meadowbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.task.Parameter;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The picocli model of each verb, made from its description: for parsing, help and completion. */
final class Grammar {
    static final String HELP = "help";
    static final String EXPRESSION = "e";
    static final String FILE = "file";
    static final String OUTPUT = "output";

    private static final int HELP_WIDTH = 100;

    private Grammar() {}

    static Invocation parse(Verb verb, List<String> words) {
        Invocation invocation = new Invocation();
        try {
            new CommandLine(spec(verb, invocation))
                    .setExpandAtFiles(false)
                    .setPosixClusteredShortOptionsAllowed(false)
                    .setUnmatchedOptionsArePositionalParams(true)
                    .setOverwrittenOptionsAllowed(true)
                    .parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            if (e.getCause() instanceof InputException own) {
                throw own;
            }
            throw new InputException(String.valueOf(e.getMessage())).suggesting(seeHelp(verb));
        }
        return invocation;
    }

    /** The whole command, with every verb. */
    static CommandLine whole(List<Verb> verbs) {
        CommandSpec root = CommandSpec.create().name("meadow");
        root.addOption(OptionSpec.builder("-h", "--help")
                .description("Show this help.")
                .build());
        root.addOption(
                OptionSpec.builder("--version").description("Show the version.").build());
        root.usageMessage()
                .width(HELP_WIDTH)
                .customSynopsis("meadow COMMAND [OPTION...] [FILE...]")
                .description("A workbench for program algebra, thread algebra and meadows, where 1/0 = 0.")
                .footer(
                        "",
                        "Example:",
                        "  meadow straighten examples/max.pga",
                        "",
                        "meadow help COMMAND shows a command's options and examples.",
                        "Exit status: 0 yes, 1 no, 2 bad input, 3 unknown, 4 a fault.");
        verbs.forEach(verb -> root.addSubcommand(verb.name(), spec(verb, new Invocation())));
        return new CommandLine(root);
    }

    static String seeHelp(Verb verb) {
        return "See: meadow help " + verb.name();
    }

    static String flag(Parameter parameter) {
        return (parameter.name().length() == 1 ? "-" : "--") + parameter.name();
    }

    private static CommandSpec spec(Verb verb, Invocation invocation) {
        CommandSpec spec = CommandSpec.create().name(verb.name());
        List<String> footer = new ArrayList<>(List.of("", "Examples:"));
        verb.examples().forEach(example -> footer.add(literal("  meadow " + verb.name() + " " + example)));
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(30)
                .sortOptions(false)
                .customSynopsis(("meadow " + verb.name() + " [OPTION...] " + verb.operands()).strip())
                .description(literal(verb.summary()))
                .footer(footer.toArray(String[]::new));
        verb.parameters().forEach(parameter -> spec.addOption(option(parameter, invocation)));
        spec.addOption(option(Parameter.flag(HELP, "Show this help."), invocation));
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .index("0..*")
                .hidden(true)
                .type(List.class)
                .parameterConsumer(taking("", word -> invocation.add(Invocation.Form.WORD, operand(verb, word))))
                .build());
        return spec;
    }

    private static OptionSpec option(Parameter parameter, Invocation invocation) {
        String name = parameter.name();
        OptionSpec.Builder option = (name.equals(OUTPUT) || name.equals(HELP)
                        ? OptionSpec.builder("-" + name.charAt(0), flag(parameter))
                        : OptionSpec.builder(flag(parameter)))
                .description(literal(parameter.description()));
        if (parameter.kind() == Parameter.Kind.FLAG) {
            return option.arity("0")
                    .parameterConsumer((words, argument, command) -> invocation.set(name, "true"))
                    .build();
        }
        Consumer<String> receiver =
                switch (name) {
                    case EXPRESSION -> text -> invocation.add(Invocation.Form.TEXT, text);
                    case FILE -> path -> invocation.add(Invocation.Form.FILE, path);
                    default -> value -> invocation.set(name, value);
                };
        if (!parameter.choices().isEmpty()) {
            option.completionCandidates(parameter.choices());
        }
        // The type makes shell completion offer files.
        return option.arity("1")
                .type(parameter.kind() == Parameter.Kind.FILE ? Path.class : String.class)
                .paramLabel(parameter.label())
                .parameterConsumer(taking(flag(parameter) + " needs a value: " + parameter.label(), receiver))
                .build();
    }

    // Takes the next word whatever it looks like: programs, claims and inputs may all start with a minus.
    private static CommandLine.IParameterConsumer taking(String complaint, Consumer<String> receiver) {
        return (words, argument, command) -> {
            if (words.isEmpty()) {
                throw new InputException(complaint);
            }
            receiver.accept(words.pop());
        };
    }

    private static String operand(Verb verb, String word) {
        if (word.matches("(?s)--[a-z][a-z-]+(=.*)?")) {
            String flag = word.replaceFirst("(?s)=.*", "");
            String guess = Text.didYouMean(
                    flag, verb.parameters().stream().map(Grammar::flag).toList());
            throw new InputException(verb.name() + " has no option " + Text.quote(flag))
                    .suggesting(guess.isEmpty() ? seeHelp(verb) : guess);
        }
        return word;
    }

    // picocli reads help texts as format strings.
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
