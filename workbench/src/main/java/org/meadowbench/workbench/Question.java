package org.meadowbench.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Subject;

/** A command with its subjects and options, as they would stand on the command line. Immutable. */
public final class Question {
    private final Request request;

    private Question(Request request) {
        this.request = request;
    }

    /** A command such as {@code straighten}, {@code run} or {@code prove}. */
    public static Question of(String command) {
        return new Question(new Request(command, List.of(), Map.of()));
    }

    /** Adds a file to ask about. */
    public Question file(Path file) {
        return about(Subject.file(file));
    }

    /** Adds a text to ask about: a claim, the name of a meadow, or a program as {@code -e} takes it. */
    public Question text(String text) {
        return about(Subject.inline(text));
    }

    /** Adds a named text to ask about; the name's extension gives the notation, as a file's does. */
    public Question source(Source source) {
        return about(Subject.named(source));
    }

    /** Adds an option by the name of its flag, without dashes. A flag that takes no value is given {@code true}. */
    public Question with(String option, String value) {
        Map<String, List<String>> options = new LinkedHashMap<>(request.options());
        options.put(option, append(options.getOrDefault(option, List.of()), value));
        return new Question(new Request(request.command(), request.subjects(), options));
    }

    Request request() {
        return request;
    }

    private Question about(Subject subject) {
        return new Question(new Request(request.command(), append(request.subjects(), subject), request.options()));
    }

    private static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
