package org.meadowbench.workbench.internal.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Run;
import org.meadowbench.pga.machine.sweep.Batch;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.io.InputTable;
import org.meadowbench.workbench.internal.task.Session;

/** Runs the rows of a table as they are read, in constant memory. */
final class TableRuns<E> {
    private static final int BLOCK = Batch.ROWS;

    /** A block that needs more work than this has slow rows, which are then run singly, each on its own budget. */
    private static final long WORK_A_BLOCK = BLOCK * 4_000L;

    private final Runner<E> runner;
    private final Map<String, Object> label;
    private final Session session;
    private final Batch<E> batch;

    private TableRuns(Runner<E> runner, Map<String, Object> label, Session session) {
        this.runner = runner;
        this.label = label;
        this.session = session;
        this.batch = new Batch<>(runner.interpreter());
    }

    static void answerAll(Path file, Supplier<Runner<?>> runner, Map<String, Object> label, Session session) {
        try {
            new TableRuns<>(runner.get(), label, session).read(file);
        } catch (MeadowbenchException failure) {
            session.fail(label, failure);
        }
    }

    private void read(Path file) {
        List<String> inputs = runner.interpreter().executable().inputs().stream()
                .map(Input::name)
                .toList();
        try (InputTable table = session.prepare(context -> InputTable.open(file, inputs, this::isElement))
                .get()) {
            Optional<InputTable.Row> row = table.next();
            if (row.isEmpty()) {
                throw new InputException(file + ": the table is empty: it has no row of values");
            }
            table.remark().ifPresent(session.listener()::remark);
            List<InputTable.Row> block = new ArrayList<>();
            try {
                for (; row.isPresent(); row = table.next()) {
                    block.add(row.get());
                    if (block.size() == BLOCK) {
                        answer(block);
                    }
                }
            } catch (InputException brokenQuotes) {
                answer(block);
                throw brokenQuotes;
            }
            answer(block);
        }
    }

    private void answer(List<InputTable.Row> block) {
        List<InputTable.Row> rows = List.copyOf(block);
        block.clear();
        List<Optional<Answer>> quick = quickAnswers(rows);
        for (int i = 0; i < rows.size(); i++) {
            InputTable.Row row = rows.get(i);
            Map<String, Object> rowLabel = new LinkedHashMap<>(label);
            rowLabel.put("line", row.line());
            Optional<Answer> ready = quick.isEmpty() ? Optional.empty() : quick.get(i);
            if (ready.isPresent()) {
                session.emit(rowLabel, ready::get);
            } else {
                session.answer(
                        rowLabel,
                        context -> runner.reply(values(row), context.budget()).answer());
            }
        }
    }

    // Whatever goes wrong here goes wrong again for its own row, and is reported there.
    private List<Optional<Answer>> quickAnswers(List<InputTable.Row> rows) {
        if (runner.tracing()) {
            return List.of();
        }
        try {
            return session.aside(context -> context.budget()
                    .attempt(WORK_A_BLOCK, budget -> quickAnswers(rows, budget))
                    .orElse(List.of()));
        } catch (MeadowbenchException e) {
            return List.of();
        }
    }

    private List<Optional<Answer>> quickAnswers(List<InputTable.Row> rows, Budget budget) {
        List<Optional<List<E>>> points = rows.stream().map(this::valuesIfGood).toList();
        Iterator<Run<E>> runs = batch.run(
                        points.stream().flatMap(Optional::stream).toList(), budget)
                .iterator();
        List<Optional<Answer>> answers = new ArrayList<>();
        for (Optional<List<E>> point : points) {
            answers.add(point.map(inputs -> runner.reply(inputs, runs.next()).answer())
                    .filter(answer -> answer.status() != Status.UNKNOWN));
        }
        return answers;
    }

    private Optional<List<E>> valuesIfGood(InputTable.Row row) {
        try {
            return Optional.of(values(row));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private List<E> values(InputTable.Row row) {
        return row.values(runner.interpreter().meadow()::parse);
    }

    private boolean isElement(String cell) {
        try {
            runner.interpreter().meadow().parse(cell);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
