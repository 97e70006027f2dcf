package org.meadowbench.workbench.internal.tasks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.workbench.internal.task.Parameter;

/** The value of one {@code --input}: values in order, as in {@code 2,10}, or by name, as in {@code x1=10,x0=2}. */
public record InputRow(String text) {
    static final Parameter INPUT =
            Parameter.of("input", Parameter.Kind.REPEATED, "VALUES", "The inputs, as 2,10 or as p=2,q=10; repeats.");

    private record Cell(String text, int offset) {}

    /** A value for each input of a program. */
    public <E> List<E> values(Executable program, Meadow<E> meadow) {
        List<Cell> cells = cells();
        if (isNamed(cells)) {
            return named(cells, program.inputs().stream().map(Input::name).toList(), meadow);
        }
        try {
            return program.arguments(cells).stream()
                    .map(cell -> value(cell, meadow))
                    .toList();
        } catch (InputException e) {
            throw e.location().isPresent()
                    ? e
                    : e.suggesting(adviceOnCount(cells.size(), program.inputs().size()));
        }
    }

    /** A value for each of some variables. */
    <E> List<E> values(List<String> variables, Meadow<E> meadow) {
        List<Cell> cells = cells();
        if (isNamed(cells)) {
            return named(cells, variables, meadow);
        }
        if (cells.size() != variables.size()) {
            throw source().error(0, "a value is needed for each of: " + String.join(", ", variables));
        }
        return cells.stream().map(cell -> value(cell, meadow)).toList();
    }

    /** A warning where a value that the program ignores may be the end of a decimal. */
    Optional<String> remark(Executable program) {
        int extra = cells().size() - program.inputs().size();
        return extra > 0 && program.inputs().size() == 1 && text.matches("-?\\d+,\\d+")
                ? Optional.of(
                        "the program has 1 input, so the value after the comma is ignored; write a decimal as 1.5")
                : Optional.empty();
    }

    private String adviceOnCount(int given, int needed) {
        return given > needed && text.matches(".*\\d,\\d.*")
                ? "A comma separates inputs; write a decimal with a point, as in 1.5."
                : "Give them as in --input=2,10.";
    }

    private <E> List<E> named(List<Cell> cells, List<String> names, Meadow<E> meadow) {
        Map<String, E> given = new HashMap<>();
        for (Cell cell : cells) {
            int equals = cell.text.indexOf('=');
            if (equals < 0) {
                throw source().error(cell.offset, "name every input or none");
            }
            String name = Typography.plain(cell.text.substring(0, equals)).strip();
            if (!names.contains(name)) {
                throw source().error(cell.offset, "no input is named " + Text.quote(name))
                        .suggesting(Text.choose(name, names));
            }
            Cell value = new Cell(cell.text.substring(equals + 1), cell.offset + equals + 1);
            if (given.put(name, value(value, meadow)) != null) {
                throw source().error(cell.offset, Text.quote(name) + " is given twice");
            }
        }
        return names.stream()
                .map(name -> Optional.ofNullable(given.get(name))
                        .orElseThrow(() -> source().error(0, "the input " + Text.quote(name) + " has no value")))
                .toList();
    }

    private <E> E value(Cell cell, Meadow<E> meadow) {
        try {
            if (cell.text.isBlank()) {
                throw new InputException("a value is missing here");
            }
            return meadow.parse(Typography.plain(cell.text).strip());
        } catch (InputException e) {
            throw e.at(source().location(cell.offset));
        }
    }

    private static boolean isNamed(List<Cell> cells) {
        return cells.stream().anyMatch(cell -> cell.text.contains("="));
    }

    // A comma inside brackets belongs to an element, as in max(1, 2).
    private List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= text.length() && !text.isBlank(); at++) {
            char next = at < text.length() ? text.charAt(at) : ',';
            depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            if (at == text.length() || (next == ',' && depth <= 0)) {
                cells.add(new Cell(text.substring(start, at), start));
                start = at + 1;
            }
        }
        return cells;
    }

    private Source source() {
        return Source.of("--input", text);
    }
}
