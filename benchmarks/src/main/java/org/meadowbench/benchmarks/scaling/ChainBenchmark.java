package org.meadowbench.benchmarks.scaling;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Question;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.Workbench;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One command on a chain of branches, from its text to its answer. */
@State(Scope.Benchmark)
public class ChainBenchmark {
    private static final String BRANCH =
            "a1.cp(x%d); a1.set:a(a0); +a1.test:0; #3; a0.set:m(a1); #2; a0.set:ai; a0.set:mi;%n";
    private static final int INSTRUCTIONS_A_BRANCH = 8;

    @Param("run")
    public String command = "";

    @Param("100000")
    public int instructions;

    private final Workbench workbench = Workbench.create();
    private Supplier<Object> job = () -> "";

    @Setup
    public void prepare() {
        String text = IntStream.range(0, instructions / INSTRUCTIONS_A_BRANCH)
                .mapToObj(branch -> BRANCH.formatted(branch % 3))
                .collect(Collectors.joining("", "a0.cp(x0);\n", "y.cp(a0); !\n"));
        Source source = Source.of("chain.pga", text);
        job = command.equals("parse") ? () -> Notations.read(source, Context.standard()) : () -> ask(source);
    }

    @Benchmark
    public Object answer() {
        return job.get();
    }

    @TearDown
    public void close() {
        workbench.close();
    }

    private Answer ask(Source source) {
        Question question = Question.of(command).source(source).with("timeout", "600");
        Answer answer = workbench.ask(
                command.equals("run") ? question.with("in", "Z/1009").with("input", "2,3,5") : question);
        if (answer.status() != Status.YES) {
            throw new IllegalStateException(command + " gave no answer: " + answer.notes());
        }
        return answer;
    }
}
