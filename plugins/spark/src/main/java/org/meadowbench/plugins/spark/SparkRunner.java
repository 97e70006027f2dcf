package org.meadowbench.plugins.spark;

import java.io.IOException;
import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.Option;
import org.meadowbench.workbench.runner.Runner;
import org.meadowbench.workbench.runner.Work;

/** Spreads the cells of an experiment, and the ranges of each sweep, over a Spark cluster. */
public final class SparkRunner implements Runner {
    @Override
    public String name() {
        return "spark";
    }

    @Override
    public String description() {
        return "Runs the cells of an experiment, and the ranges of each sweep, on Apache Spark.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option("master", "the cluster, as in spark://host:7077, or local[*] to try it without one"),
                new Option("home", "a Spark 4 installation (default: the plugin's folder, or else SPARK_HOME)"),
                new Option("conf", "Spark properties, one name=value a line"),
                new Option("pieces", "how many ranges a sweep is cut into (default: 4 a core, at least 32)"),
                new Option("wait", "seconds to wait while the cluster has no executor (default 120)"));
    }

    @Override
    public void run(Work work, Context context) throws InterruptedException {
        Settings settings = Settings.of(context.options());
        settings.checkMasterListens();
        try (DriverProcess driver = DriverProcess.start(settings, work)) {
            int cores = driver.awaitCores();
            driver.exchange(work.jobs(settings.pieces().orElse(Math.max(32, 4 * cores))));
        } catch (IOException e) {
            throw new FaultException("the plugin spark cannot run its driver: " + e.getMessage(), e);
        }
    }
}
