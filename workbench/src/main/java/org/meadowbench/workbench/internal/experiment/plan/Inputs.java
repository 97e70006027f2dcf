package org.meadowbench.workbench.internal.experiment.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.workbench.internal.io.Hashes;
import org.meadowbench.workbench.internal.io.InputTable;
import org.meadowbench.workbench.internal.tasks.InputRow;
import org.meadowbench.workbench.internal.yaml.Place;

/** Where the inputs of a step come from. */
sealed interface Inputs {
    /** Each input as {@code --input} takes it. Throws where there are more than the most. */
    <E> List<String> rows(Target<E> target, long most);

    /** Whether the rows are made to fit a program, and not just checked against it. */
    default boolean needsProgram() {
        return true;
    }

    /** One row as it stands in the file. */
    record Listed(Place place, String text) implements Inputs {
        @Override
        public <E> List<String> rows(Target<E> target, long most) {
            try {
                new InputRow(text).values(target.program(), target.meadow());
                return List.of(text);
            } catch (InputException e) {
                String shape =
                        "Each row is a list of its own, as in 'inputs: [[2, 10], [3, 4]]'; a decimal has a point.";
                throw place.error("this is no input for " + Text.quote(target.label()) + " in "
                                + target.meadow().name() + ": " + e.problem())
                        .suggesting(e.location().isEmpty() ? shape : e.suggestion());
            }
        }

        @Override
        public boolean needsProgram() {
            return false;
        }
    }

    /** The rows of a CSV file. */
    record Table(Place place, Source table) implements Inputs {
        @Override
        public <E> List<String> rows(Target<E> target, long most) {
            List<String> rows = new ArrayList<>();
            try (InputTable reader = InputTable.open(table, target.names(), cell -> isElement(cell, target))) {
                for (Optional<InputTable.Row> row = reader.next(); row.isPresent(); row = reader.next()) {
                    rows.add(target.row(row.get().values(target::checked)));
                    Size.require(BigInteger.valueOf(rows.size()), most, place);
                }
            }
            if (rows.isEmpty()) {
                throw place.error(table.name() + " has no row of inputs");
            }
            return rows;
        }

        private static boolean isElement(String cell, Target<?> target) {
            try {
                return !target.checked(cell).isEmpty();
            } catch (InputException notOne) {
                return false;
            }
        }
    }

    /** Every combination of ranges: one for each input, or one for all. */
    record Grid(Place place, List<Range> ranges) implements Inputs {
        @Override
        public <E> List<String> rows(Target<E> target, long most) {
            int count = target.names().size();
            if (ranges.size() != 1 && ranges.size() != count) {
                throw place.error(Text.quote(target.label()) + " has " + Text.count(count, "input") + ", but there are "
                        + ranges.size() + " ranges");
            }
            List<Range> each = ranges.size() == 1 ? Collections.nCopies(count, ranges.get(0)) : ranges;
            Size.requireProduct(each.stream().map(Range::size).toList(), most, place);
            return target.combinations(each.stream()
                    .map(range -> place.blame(
                            () -> range.values().map(target::checked).toList()))
                    .toList());
        }
    }

    /** Samples of the meadow. Programs with as many inputs get the same ones, and a larger count only adds rows. */
    record Sampled(Place place, long count, long seed) implements Inputs {
        @Override
        public <E> List<String> rows(Target<E> target, long most) {
            Size.require(BigInteger.valueOf(count), most, place);
            Meadow<E> meadow = target.meadow();
            // Of Java's generators, only this one's sequence is fixed by its specification.
            Random random = new Random(Long.parseUnsignedLong(Hashes.of(Long.toString(seed)), 0, 16, 16));
            List<String> rows = new ArrayList<>();
            while (rows.size() < count) {
                target.budget().check();
                rows.add(target.row(Stream.generate(() -> meadow.format(meadow.sample(random)))
                        .limit(target.names().size())
                        .toList()));
            }
            return rows;
        }
    }

    /** Every input of a finite meadow. */
    record Exhaustive(Place place) implements Inputs {
        @Override
        public <E> List<String> rows(Target<E> target, long most) {
            Meadow<E> meadow = target.meadow();
            Elements<E> elements = meadow.elements()
                    .orElseThrow(() -> place.error(
                                    "exhaustive inputs need a finite meadow, which " + meadow.name() + " is not")
                            .suggesting("Name one under 'in', or take a range or random inputs."));
            int count = target.names().size();
            Size.requireProduct(Collections.nCopies(count, elements.size()), most, place);
            List<String> all = LongStream.range(
                            0, count == 0 ? 0 : elements.size().longValueExact())
                    .mapToObj(index -> meadow.format(elements.get(BigInteger.valueOf(index))))
                    .toList();
            return target.combinations(Collections.nCopies(count, all));
        }
    }
}
