package org.meadowbench.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.InputException;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.Choices;
import org.meadowbench.workbench.internal.experiment.Experiment;
import org.meadowbench.workbench.internal.plugins.ConfigFile;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.Failures;

/**
 * Answers what the command line answers. One workbench serves any number of threads.
 *
 * <pre>{@code
 * try (Workbench workbench = Workbench.create()) {
 *     Answer answer = workbench.straighten(Path.of("max.pga"));
 *     System.out.println(answer.text());
 * }
 * }</pre>
 *
 * <p>Bad input, a limit and a fault all come back as an {@link Answer} with that {@link Status}. Interrupting the
 * asking thread cancels its question.
 */
public final class Workbench implements AutoCloseable {
    private final Setup setup;
    private final Engine engine;

    private Workbench(Setup setup) {
        this.setup = setup;
        this.engine = Engine.open(setup);
    }

    /** A workbench with the extensions on the class path. */
    public static Workbench create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The main job, with the default options. */
    public Answer straighten(Path program) {
        return ask(Question.of("straighten").file(program));
    }

    /** The answer to a question that has one; throws {@link InputException} where it has several. */
    public Answer ask(Question question) {
        List<Answer> answers = new ArrayList<>();
        askEach(question, answer -> {
            if (!answers.isEmpty()) {
                throw new InputException("this question has several answers; use askEach to receive them");
            }
            answers.add(answer);
        });
        return answers.get(0);
    }

    /** Hands over each answer in order, on the calling thread: one for each program, input or claim. */
    public void askEach(Question question, Consumer<Answer> receiver) {
        engine.ask(question.request(), receiver::accept);
    }

    /**
     * As {@code meadow experiment FILE --out FOLDER}, with this workbench's plugins and the file's. The answer is the
     * summary, and its status is what the expectations decide.
     */
    public Answer experiment(Path file, Path folder) {
        try (Experiment experiment = Experiment.read(file, setup, Choices.defaults())) {
            return experiment.run(folder, (done, total) -> {});
        } catch (RuntimeException | LinkageError e) {
            return Failures.answer(Failures.classify(e), Map.of(), "");
        }
    }

    /** The installed extensions, for calling the other modules directly. */
    public Extensions extensions() {
        return engine.extensions();
    }

    /** Releases the plugin jars and the threads. */
    @Override
    public void close() {
        engine.close();
    }

    /** Adds plugins to those on the class path. */
    public static final class Builder {
        private Setup setup = Setup.empty();

        private Builder() {}

        /** As {@code --plugin}: a jar, or a folder of jars. */
        public Builder plugin(Path jarOrFolder) {
            setup = setup.withPlugin(jarOrFolder);
            return this;
        }

        /** As {@code --config}: the plugins and names of a YAML file. Throws {@link InputException} for a bad one. */
        public Builder config(Path file) {
            setup = setup.and(ConfigFile.read(file));
            return this;
        }

        /** Loads the plugins; throws {@link InputException}, naming the jar, where one cannot be used. */
        public Workbench build() {
            return new Workbench(setup);
        }
    }
}
