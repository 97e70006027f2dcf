package org.meadowbench.workbench.internal.experiment.work;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.meadowbench.common.FaultException;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.Divisible;
import org.meadowbench.workbench.internal.task.Failures;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.runner.Job;
import org.meadowbench.workbench.runner.Runner;
import org.meadowbench.workbench.runner.Work;

/** The cells that have no result yet, as a runner sees them. */
public final class Backlog implements Work {
    private final Iterable<Cell> cells;
    private final BiConsumer<Cell, Response> recorder;
    private final Engine engine;
    private final Performer performer;
    private final Setup setup;
    private final int threads;

    /** The recorder is called on any thread, once for each cell. */
    public Backlog(Iterable<Cell> cells, BiConsumer<Cell, Response> recorder, Engine engine, Setup setup, int threads) {
        this.cells = cells;
        this.recorder = recorder;
        this.engine = engine;
        this.performer = new Performer(engine);
        this.setup = setup;
        this.threads = threads;
    }

    @Override
    public Iterator<Job> jobs(int pieces) {
        return Iterators.concat(Iterators.transform(cells.iterator(), cell -> jobs(cell, pieces)));
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void pack(Path zip) throws IOException {
        Kit.pack(setup, engine.extensions().jarsBeyond(Runner.class), zip);
    }

    private Iterator<Job> jobs(Cell cell, int most) {
        Request request = cell.request();
        Optional<Divisible> task = most > 1 ? engine.divisible(cell.step().command()) : Optional.empty();
        List<Request> pieces =
                task.map(divisible -> divisible.divide(request, most)).orElse(List.of(request));
        if (pieces.size() == 1) {
            return List.<Job>of(new Piece(request, response -> recorder.accept(cell, response)))
                    .iterator();
        }
        Assembly assembly = new Assembly(cell, task.orElseThrow(), pieces.size());
        return IntStream.range(0, pieces.size())
                .<Job>mapToObj(index -> new Piece(pieces.get(index), response -> assembly.add(index, response)))
                .iterator();
    }

    private final class Piece implements Job {
        private final Request request;
        private final Consumer<Response> receiver;

        Piece(Request request, Consumer<Response> receiver) {
            this.request = request;
            this.receiver = receiver;
        }

        @Override
        public void perform() throws InterruptedException {
            Response response = performer.perform(request);
            performer.beside(() -> receiver.accept(response));
        }

        @Override
        public String request() {
            return Wire.write(request);
        }

        @Override
        public void complete(String response) {
            receiver.accept(Wire.readResponse(response));
        }

        @Override
        public void fail(String reason) {
            receiver.accept(new Response(List.of(Failures.answer(new FaultException(reason), Map.of(), "")), 0));
        }
    }

    /** Records a divided cell once all its pieces are in. */
    private final class Assembly {
        private final Cell cell;
        private final Divisible task;
        private final int pieces;
        private final SortedMap<Integer, Response> responses = new TreeMap<>();

        Assembly(Cell cell, Divisible task, int pieces) {
            this.cell = cell;
            this.task = task;
            this.pieces = pieces;
        }

        synchronized void add(int index, Response response) {
            if (responses.put(index, response) == null && responses.size() == pieces) {
                List<Response> all = List.copyOf(responses.values());
                List<Answer> merged = IntStream.range(
                                0,
                                all.stream()
                                        .mapToInt(each -> each.answers().size())
                                        .min()
                                        .orElseThrow())
                        .mapToObj(question -> task.merge(all.stream()
                                .map(each -> each.answers().get(question))
                                .toList()))
                        .toList();
                recorder.accept(
                        cell,
                        new Response(
                                merged, all.stream().mapToLong(Response::millis).sum()));
            }
        }
    }
}
