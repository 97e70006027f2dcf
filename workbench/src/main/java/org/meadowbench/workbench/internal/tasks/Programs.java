package org.meadowbench.workbench.internal.tasks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Options;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Failures;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Subject;

/** The programs of a request: which notation each is in, and which programs its file holds. */
public final class Programs {
    static final Parameter NOTATION = Parameter.of(
                    "notation", Parameter.Kind.VALUE, "NAME", "The notation, in place of the file's extension.")
            .checked((value, names, context) -> Notations.named(value, context), "pga", "mdw", "term");
    private static final Parameter NAME =
            Parameter.of("name", Parameter.Kind.VALUE, "NAME", "One program of a file that holds several.");
    private static final Parameter RESULT =
            Parameter.of("result", Parameter.Kind.VALUE, "NAME", "The output, where the notation has several.");

    private static final Pattern STRUCTURED = Pattern.compile("\\breturn\\b|^\\s*input\\s");
    private static final Pattern INSTRUCTIONS =
            Pattern.compile("[!#]|[\\p{L}\\p{N}}]\\.\\p{L}|;\\s*+\\S|\\^\\W?(w|ω|omega)");

    /** What a command does with actions, which decides what text without a file name is taken for. */
    enum Use {
        /** Any action names will do, so the text is a sequence. */
        SYNTAX,
        /** The actions are run, so text that has none of them is a term or {@code .mdw}. */
        MEANING
    }

    /**
     * One program, not yet read.
     *
     * @param title what tells its answer from the others; empty where it is the only one
     * @param words the command-line words that name it again
     */
    public record Entry(
            Map<String, Object> label, String title, List<String> words, Function<Context, Program> reader) {
        /** What starts a line about this program. */
        public String prefix() {
            return title.isEmpty() ? "" : title + ": ";
        }

        public Executable load(Context context) {
            return Machine.load(reader.apply(context), context);
        }
    }

    private final Arguments arguments;
    private final Use use;

    Programs(Arguments arguments, Use use) {
        this.arguments = arguments;
        this.use = use;
    }

    /** The programs of a request that runs them. */
    public static Programs toRun(Arguments arguments) {
        return new Programs(arguments, Use.MEANING);
    }

    /** Throws where a text is no program in the notation that it would be read in. */
    public static void requireReadable(Engine engine, Source source) {
        Subject subject = Subject.named(source);
        Arguments arguments = engine.check(RunTask.COMMAND, new Request("run", List.of(subject), Map.of()));
        engine.call(
                arguments.limits(),
                context -> toRun(arguments).only(subject, context).reader().apply(context));
    }

    /** A command's own options, then those of reading programs. */
    public static List<Parameter> parameters(Parameter... own) {
        return Stream.concat(Stream.of(own), Stream.of(NOTATION, NAME, RESULT)).toList();
    }

    /** Hands over each program in order; a file that cannot be opened gets its answer here. */
    public void forEach(Session session, Consumer<Entry> receiver) {
        for (Subject subject : arguments.subjects()) {
            session.list(Map.of("source", subject.name()), context -> entries(subject, context))
                    .forEach(receiver);
        }
    }

    /** Asks one question of each program. */
    public void answerEach(Session session, BiFunction<Entry, Context, Answer> question) {
        forEach(session, entry -> session.answer(entry.label(), context -> question.apply(entry, context)));
    }

    /** The program of a subject that must hold just one. */
    public Entry only(Subject subject, Context context) {
        List<Entry> entries = entries(subject, context);
        if (entries.size() != 1) {
            throw new InputException(subject.name() + " holds " + Text.count(entries.size(), "program"))
                    .suggesting("Pick one with --name.");
        }
        return entries.get(0);
    }

    /** The programs of a subject; at least one. */
    public List<Entry> entries(Subject subject, Context context) {
        Source source = subject.read(context.limits());
        Configured<Notation> notation = Notations.named(notationName(source, context), context);
        Options options = options(notation);
        List<Notation.Part> parts = notation.extension().parts(source, context.with(options));
        if (parts.isEmpty()) {
            throw source.error(0, "the file is empty of programs");
        }
        return parts.stream()
                .map(part -> entry(source, notation.extension(), part, parts.size() > 1))
                .toList();
    }

    private Entry entry(Source source, Notation notation, Notation.Part part, boolean oneOfSeveral) {
        Map<String, Object> label = new LinkedHashMap<>(Map.of("source", source.name()));
        List<String> words = new ArrayList<>(
                source.name().equals(Subject.INLINE) ? List.of(Subject.INLINE, source.text()) : List.of(source.name()));
        arguments.value(NOTATION).ifPresent(name -> words.addAll(List.of("--notation", name)));
        if (!part.name().isEmpty()) {
            label.put("name", part.name());
            words.addAll(List.of("--name", part.name()));
        }
        if (accepts(notation, RESULT)) {
            arguments.value(RESULT).ifPresent(result -> words.addAll(List.of("--result", result)));
        }
        String title = Failures.title(label);
        return new Entry(label, oneOfSeveral || arguments.subjects().size() > 1 ? title : "", words, part::read);
    }

    private String notationName(Source source, Context context) {
        return arguments
                .value(NOTATION)
                .or(() -> Notations.ofFile(source.name(), context).map(Notation::name))
                .orElseGet(() -> use == Use.MEANING ? recognise(source.text()) : "pga");
    }

    // No text is runnable in two of these notations, so a wrong guess can only change the error message.
    public static String recognise(String text) {
        String code = text.replaceAll("//[^\\n]*+", "");
        if (STRUCTURED.matcher(code).find()) {
            return "mdw";
        }
        return code.isBlank() || INSTRUCTIONS.matcher(code).find() ? "pga" : "term";
    }

    private Options options(Configured<Notation> notation) {
        Map<String, String> values = new HashMap<>(notation.options().values());
        for (Parameter parameter : List.of(NAME, RESULT)) {
            Optional<String> value = arguments.value(parameter);
            if (value.isPresent() && accepts(notation.extension(), parameter)) {
                values.put(parameter.name(), value.get());
            } else if (value.isPresent() && arguments.subjects().size() == 1) {
                throw new InputException("--" + parameter.name() + " means nothing in the notation "
                        + notation.extension().name());
            }
        }
        return new Options(values);
    }

    private static boolean accepts(Notation notation, Parameter parameter) {
        return notation.options().stream().anyMatch(option -> option.name().equals(parameter.name()));
    }
}
