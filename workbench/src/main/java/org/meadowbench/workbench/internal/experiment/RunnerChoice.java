package org.meadowbench.workbench.internal.experiment;

import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.common.Configured;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.experiment.work.InProcessRunner;
import org.meadowbench.workbench.internal.plugins.ConfigFile;
import org.meadowbench.workbench.internal.plugins.Point;
import org.meadowbench.workbench.internal.plugins.Registry;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Scalar;
import org.meadowbench.workbench.runner.Runner;

/** Finds the runner that the command line or the key {@code runner} names. */
final class RunnerChoice {
    private RunnerChoice() {}

    static Configured<Runner> of(Mapping root, Optional<String> override, Registry registry) {
        Optional<Node> node = root.find("runner");
        if (override.isPresent() || node.isEmpty()) {
            return named(override.orElse(InProcessRunner.NAME), registry);
        }
        if (!(node.get() instanceof Mapping definition)) {
            Scalar name = node.get().scalar("runner");
            return name.place().blame(() -> named(name.text(), registry));
        }
        Scalar provider =
                definition.require(ConfigFile.PROVIDER, "a runner with options").scalar(ConfigFile.PROVIDER);
        Runner runner =
                provider.place().blame(() -> named(provider.text(), registry)).extension();
        definition.allow(
                Stream.concat(
                                Stream.of(ConfigFile.PROVIDER),
                                runner.options().stream().map(Option::name))
                        .toList(),
                "the runner " + Text.quote(runner.name()));
        return new Configured<>(
                runner, ConfigFile.alias(Point.RUNNER, provider, definition).options());
    }

    private static Configured<Runner> named(String name, Registry registry) {
        try {
            return registry.require(Runner.class, Point.RUNNER.kind(), name);
        } catch (InputException e) {
            throw e.suggesting(e.suggestion() + " Other runners are plugins: list the jar under 'plugins'.");
        }
    }
}
