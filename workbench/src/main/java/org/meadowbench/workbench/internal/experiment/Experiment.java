package org.meadowbench.workbench.internal.experiment;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Plan;
import org.meadowbench.workbench.internal.experiment.plan.PlanReader;
import org.meadowbench.workbench.internal.experiment.plan.Step;
import org.meadowbench.workbench.internal.experiment.report.Gallery;
import org.meadowbench.workbench.internal.experiment.results.Folder;
import org.meadowbench.workbench.internal.experiment.results.Journal;
import org.meadowbench.workbench.internal.experiment.results.Judge;
import org.meadowbench.workbench.internal.experiment.results.Provenance;
import org.meadowbench.workbench.internal.experiment.work.Backlog;
import org.meadowbench.workbench.internal.experiment.work.Response;
import org.meadowbench.workbench.internal.plugins.ConfigFile;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.LimitParameters;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Yaml;
import org.meadowbench.workbench.runner.Runner;

/** An experiment file that has been checked whole, with an engine for its plugins and names. */
public final class Experiment implements AutoCloseable {
    private final Setup setup;
    private final Engine engine;
    private final Plan plan;
    private final Configured<Runner> runner;
    private final Choices choices;

    private Experiment(Mapping root, Setup setup, Engine engine, Choices choices) {
        this.setup = setup;
        this.engine = engine;
        this.choices = choices;
        this.runner = RunnerChoice.of(root, choices.runner(), engine.extensions());
        this.plan = new PlanReader(root, engine, choices.limits(), choices.mostCells()).read();
    }

    /** Throws {@link InputException} with all that is wrong in the file. */
    public static Experiment read(Path file, Setup base, Choices choices) {
        Map<String, List<String>> limits = new HashMap<>();
        choices.limits().forEach((option, value) -> limits.put(option, List.of(value)));
        Mapping root = ConfigFile.root(Yaml.read(file, LimitParameters.read(limits)));
        Setup setup = base.and(ConfigFile.setup(root));
        Engine engine = Engine.open(setup);
        try {
            return new Experiment(root, setup, engine, choices);
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    /** What would run. */
    public Answer outline() {
        Reply reply = new Reply(Status.YES).field("cells", plan.size());
        plan.steps().forEach(step -> reply.line(step.name() + ": " + Text.count(step.size(), "cell")));
        return reply.line(plan.file() + " is valid: " + Text.count(plan.size(), "cell") + " in "
                        + Text.count(plan.steps().size(), "step"))
                .answer();
    }

    /** Runs the cells whose results the folder lacks, and writes its files. Progress is told on any thread. */
    public Answer run(Path out, BiConsumer<Long, Long> progress) {
        Provenance provenance = new Provenance(plan, setup, engine.extensions());
        Judge judge = new Judge(engine, plan.timing());
        Iterable<Cell> cells = Iterables.concat(Iterables.transform(plan.steps(), Step::cells));
        try (Folder folder = Folder.claim(out);
                Journal journal = Journal.open(folder)) {
            Set<String> keys = new HashSet<>();
            Set<String> pending = new HashSet<>();
            long kept = 0;
            for (Cell cell : cells) {
                String key = provenance.key(cell);
                if (keys.add(key) && mustRun(key, journal)) {
                    pending.add(key);
                }
                kept += pending.contains(key) ? 0 : 1;
            }
            long total = pending.size();
            if (total > 0) {
                AtomicLong done = new AtomicLong();
                journal.appendHeader(provenance.header());
                // Equal cells have one key, and only the first of them runs.
                work(Iterables.filter(cells, cell -> pending.remove(provenance.key(cell))), (cell, response) -> {
                    journal.append(judge.judge(cell, provenance.key(cell), response));
                    progress.accept(done.incrementAndGet(), total);
                });
            }
            journal.setAsideAllBut(keys);
            return new Publisher(plan, provenance, judge, journal, folder)
                    .publish(Gallery.of(plan, engine))
                    .answer(kept, folder);
        }
    }

    @Override
    public void close() {
        engine.close();
    }

    private boolean mustRun(String key, Journal journal) {
        return !journal.has(key)
                || switch (choices.rerun()) {
                    case NONE -> false;
                    case UNSETTLED -> journal.read(key).status().code() >= Status.UNKNOWN.code();
                    case ALL -> true;
                };
    }

    private void work(Iterable<Cell> cells, BiConsumer<Cell, Response> recorder) {
        Context context = Context.of(engine.extensions(), Budget.start(Limits.defaults()));
        try {
            runner.extension()
                    .run(
                            new Backlog(cells, recorder, engine, setup, choices.threads()),
                            context.with(runner.options()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitException("the experiment was cancelled; running it again goes on from here");
        }
    }
}
