package org.meadowbench.plugins.notations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;

/** FPCore, the notation of the FPBench benchmarks, read with exact arithmetic and {@code x/0 = 0}. */
public final class FpcoreNotation implements Notation {
    private static final String NAME = "name";

    @Override
    public String name() {
        return "fpcore";
    }

    @Override
    public String description() {
        return "FPCore of FPBench, with exact arithmetic: (FPCore (x) (/ x (+ x 1)))";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(NAME, "the benchmark to read, of a file with several"));
    }

    @Override
    public Program read(Source source, Context context) {
        List<Part> parts = parts(source, context);
        if (parts.size() > 1) {
            throw new InputException(source.name() + ": there are " + parts.size() + " benchmarks, and one is needed")
                    .suggesting("Pick one with --name. "
                            + Text.choose("", parts.stream().map(Part::name).toList()));
        }
        return parts.get(0).read(context);
    }

    @Override
    public List<Part> parts(Source source, Context context) {
        List<Benchmark> all = new ArrayList<>();
        for (Expression form : new ExpressionReader(source, context.budget()).read()) {
            all.add(new Benchmark(source, form, all.size() + 1));
        }
        if (all.isEmpty()) {
            throw source.error(0, "the file is empty; it needs a form such as (FPCore (x) (+ x 1))");
        }
        Optional<String> wanted = context.options().find(NAME);
        List<Part> chosen = all.stream()
                .filter(benchmark -> wanted.map(benchmark::isCalled).orElse(true))
                .map(benchmark -> Part.of(benchmark.name(), benchmark::translate))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(source.name() + ": no benchmark is named " + Text.quote(wanted.orElseThrow()))
                    .suggesting(Text.choose(
                            wanted.orElseThrow(),
                            all.stream().map(Benchmark::name).toList()));
        }
        return chosen;
    }
}
