package org.meadowbench.workbench.internal.experiment.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meadowbench.workbench.internal.experiment.plan.Plan;
import org.meadowbench.workbench.internal.experiment.plan.Step;
import org.meadowbench.workbench.internal.experiment.results.Outcome;
import org.meadowbench.workbench.internal.experiment.results.Tally;
import org.meadowbench.workbench.internal.io.Json;

/**
 * Writes {@code report.html} while the outcomes go by: the page, its script, and the results as JSON for that script.
 * The script puts users' text into the page only as text.
 */
public final class Report {
    private static final String DATA = "/*DATA*/";

    private final Writer writer;
    private final String tail;
    private final Rows.Allowance allowance = new Rows.Allowance();
    private Rows rows = new Rows(allowance, 0);
    private String stepSeparator = "";
    private String rowSeparator = "";

    public Report(Writer writer, Plan plan, Map<String, Object> header) throws IOException {
        String page = resource("report.html")
                .replace("/*STYLE*/", resource("report.css"))
                .replace("/*SCRIPT*/", resource("tables.js") + resource("chart.js") + resource("page.js"));
        this.writer = writer;
        this.tail = page.substring(page.indexOf(DATA) + DATA.length());
        writer.write(page.substring(0, page.indexOf(DATA)));
        writer.write("{\"title\":" + json(plan.title()) + ",\"description\":" + json(plan.description())
                + ",\"header\":" + json(header) + ",\"steps\":[");
    }

    public void beginStep(Step step) throws IOException {
        writer.write(stepSeparator + "\n{\"name\":" + json(step.name()) + ",\"description\":" + json(step.description())
                + ",\"command\":" + json(step.command().name()) + ",\"rows\":[");
        rows = new Rows(allowance, step.size());
        stepSeparator = ",";
        rowSeparator = "";
    }

    public void add(Outcome outcome) throws IOException {
        for (List<Object> row : rows.of(outcome)) {
            writer.write(rowSeparator + "\n" + json(row));
            rowSeparator = ",";
        }
    }

    public void endStep(Tally tally, List<Comparison> comparisons) throws IOException {
        writer.write("],\"columns\":" + json(rows.columns()) + ",\"omitted\":" + rows.omitted() + ",\"tally\":"
                + json(tally.fields()) + ",\"comparisons\":"
                + json(comparisons.stream().map(Comparison::data).toList()) + "}");
    }

    public void end(Tally tally, List<Map<String, Object>> programs) throws IOException {
        writer.write("],\"tally\":" + json(tally.fields()) + ",\"programs\":" + json(programs) + "}");
        writer.write(tail);
    }

    // Inside a script element, "</script" and "<!--" mean something to HTML even within a string.
    private static String json(Object value) {
        return Json.line(value).replace("<", "\\u003c");
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
