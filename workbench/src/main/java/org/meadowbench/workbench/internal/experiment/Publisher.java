package org.meadowbench.workbench.internal.experiment;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.internal.FileErrors;
import org.meadowbench.workbench.internal.experiment.plan.Plan;
import org.meadowbench.workbench.internal.experiment.plan.Step;
import org.meadowbench.workbench.internal.experiment.report.Comparison;
import org.meadowbench.workbench.internal.experiment.report.Report;
import org.meadowbench.workbench.internal.experiment.results.CsvTable;
import org.meadowbench.workbench.internal.experiment.results.Folder;
import org.meadowbench.workbench.internal.experiment.results.Journal;
import org.meadowbench.workbench.internal.experiment.results.Judge;
import org.meadowbench.workbench.internal.experiment.results.Outcome;
import org.meadowbench.workbench.internal.experiment.results.Provenance;
import org.meadowbench.workbench.internal.experiment.results.Tally;
import org.meadowbench.workbench.internal.io.AtomicFile;
import org.meadowbench.workbench.internal.io.Json;

/**
 * Writes the files of a finished experiment from its journal, a cell at a time and in the order of the plan. They are
 * thus the same however the cells were scheduled and however often the run was broken off.
 */
record Publisher(Plan plan, Provenance provenance, Judge judge, Journal journal, Folder folder) {
    Summary publish(List<Map<String, Object>> programs) {
        Summary summary = new Summary();
        CsvTable table = new CsvTable();
        try (AtomicFile results = folder.replace(Folder.RESULTS);
                AtomicFile csv = folder.replace(Folder.TABLE);
                AtomicFile html = folder.replace(Folder.REPORT)) {
            results.writer().write(Json.line(provenance.header()) + "\n");
            Report report = new Report(html.writer(), plan, provenance.header());
            for (Step step : plan.steps()) {
                Tally tally = new Tally();
                List<Comparison> comparisons = Comparison.of(step);
                report.beginStep(step);
                for (Outcome outcome : outcomes(step)) {
                    results.writer().write(outcome.line() + "\n");
                    report.add(outcome);
                    table.survey(outcome);
                    tally.add(outcome);
                    summary.add(outcome);
                    comparisons.forEach(comparison -> comparison.add(outcome));
                }
                List<Comparison> telling = comparisons.stream()
                        .filter(comparison -> comparison.isAsked() || comparison.isTelling())
                        .toList();
                report.endStep(tally, telling);
                summary.add(
                        step,
                        tally,
                        telling.stream().filter(Comparison::isAsked).toList());
            }
            report.end(summary.tally(), programs);
            table.write(csv.writer(), Iterables.concat(Iterables.transform(plan.steps(), this::outcomes)));
            if (Thread.currentThread().isInterrupted()) {
                throw new LimitException("the experiment was cancelled; running it again writes its files");
            }
            csv.commit();
            html.commit();
            // Windows does not replace a file that is open.
            journal.close();
            results.commit();
            return summary;
        } catch (IOException e) {
            throw FileErrors.unwritable(folder.file(""), e);
        }
    }

    private Iterable<Outcome> outcomes(Step step) {
        return Iterables.transform(step.cells(), cell -> {
            String key = provenance.key(cell);
            return judge.judge(cell, key, journal.read(key));
        });
    }
}
