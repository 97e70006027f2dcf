package org.meadowbench.workbench.internal.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.Names;

/** A request that has been held against its command's description. */
public final class Arguments {
    private final Request request;
    private final Limits limits;

    private Arguments(Request request, Limits limits) {
        this.request = request;
        this.limits = limits;
    }

    public static Arguments check(Command command, Request request, Guard guard, Names names) {
        Limits limits = LimitParameters.read(request.options());
        request.options().forEach((option, values) -> {
            if (values.size() > 1 && parameter(command, option).kind() != Parameter.Kind.REPEATED) {
                throw new InputException("the option " + Text.quote(option) + " is given more than once");
            }
            values.forEach(value -> checkOption(command, option, value, guard, limits, names));
        });
        checkCount(command, request.subjects().size());
        return new Arguments(request, limits);
    }

    public static void checkOption(
            Command command, String option, String value, Guard guard, Limits limits, Names names) {
        Parameter parameter = parameter(command, option);
        LimitParameters.read(Map.of(option, List.of(value)));
        if (parameter.isClosed() && !parameter.choices().contains(value)) {
            throw new InputException(option + " cannot be " + Text.quote(value))
                    .suggesting(Text.choose(value, parameter.choices()));
        }
        if (parameter.check() != Parameter.Check.NONE) {
            guard.call(guard.start(limits), context -> {
                parameter.check().accept(value, names, context);
                return value;
            });
        }
    }

    public List<Subject> subjects() {
        return request.subjects();
    }

    public Limits limits() {
        return limits;
    }

    public List<String> values(Parameter parameter) {
        return request.options().getOrDefault(parameter.name(), List.of());
    }

    public Optional<String> value(Parameter parameter) {
        return values(parameter).stream().findFirst();
    }

    /** The file that an option names. An experiment hands over its text, which need not be on this machine. */
    public Optional<Subject> file(Parameter parameter) {
        return Optional.ofNullable(request.files().get(parameter.name()))
                .or(() -> value(parameter).map(path -> Subject.file(Path.of(path))));
    }

    /** The word given for a choice, or its first. */
    public String choice(Parameter parameter) {
        return value(parameter).orElse(parameter.choices().get(0));
    }

    public boolean flag(Parameter parameter) {
        return values(parameter).contains("true");
    }

    private static Parameter parameter(Command command, String option) {
        return command.parameter(option)
                .orElseThrow(() -> new InputException(command.name() + " has no option " + Text.quote(option))
                        .suggesting(Text.choose(
                                option,
                                command.parameters().stream()
                                        .map(Parameter::name)
                                        .toList())));
    }

    private static void checkCount(Command command, int count) {
        String needed =
                switch (command.subjects()) {
                    case NONE -> count == 0 ? "" : "takes no file or text";
                    case PROGRAMS -> count > 0 ? "" : "needs a program: a file, - for standard input, or -e TEXT";
                    case TWO_PROGRAMS -> count == 2 ? "" : "needs two programs, but was given " + count;
                    case CLAIMS -> count > 0 ? "" : "needs a claim, or --file with one claim a line";
                    case MEADOWS -> count > 0 ? "" : "needs the name of a meadow";
                };
        if (!needed.isEmpty()) {
            throw new InputException(command.name() + " " + needed)
                    .suggesting("For example: meadow " + command.name() + " "
                            + command.examples().get(0));
        }
    }
}
