package org.meadowbench.plugins.notations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.meadow.internal.Numbers;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Pga;

/** Cuts a text at its semicolons into the instructions of a dialect. */
final class PglReader {
    private static final Pattern NUMBERED = Pattern.compile("(## ?L|##|#|\\\\#|\\\\\\\\#|L) ?([0-9]+)");
    private static final Map<String, Dialect.Form> MARKS = Map.of(
            "##L", Dialect.Form.GOTO,
            "##", Dialect.Form.ABSOLUTE,
            "#", Dialect.Form.FORWARD,
            "\\#", Dialect.Form.BACKWARD,
            "\\\\#", Dialect.Form.REPEAT,
            "L", Dialect.Form.LABEL);

    private final Dialect dialect;
    private final Source source;
    private final String text;
    private final Places places;
    private final Budget budget;
    // Programs repeat themselves, so each distinct spelling is analysed once.
    private final Map<String, PglInstruction> known = new HashMap<>();
    private int position;

    PglReader(Dialect dialect, Source source, Places places, Budget budget) {
        this.dialect = dialect;
        this.source = source;
        this.text = Typography.plain(source.text());
        this.places = places;
        this.budget = budget;
    }

    List<PglInstruction> read() {
        List<PglInstruction> instructions = new ArrayList<>();
        for (skipBlanks(); position < text.length(); skipBlanks()) {
            budget.spend(4);
            int offset = position;
            if (instructions.size() >= budget.limits().get(Limit.INSTRUCTIONS)) {
                throw source.error(offset, budget.limits().exceeded(Limit.INSTRUCTIONS));
            }
            PglInstruction first = known.computeIfAbsent(piece(), piece -> checked(analyse(piece, offset)));
            instructions.add(new PglInstruction(first.form(), first.payload(), offset));
        }
        if (instructions.isEmpty()) {
            throw source.error(0, "the program is empty").suggesting("A short one is: " + dialect.example());
        }
        return instructions;
    }

    /** The text up to the next semicolon outside quotation marks, with single spaces and without comments. */
    private String piece() {
        StringBuilder piece = new StringBuilder();
        while (position < text.length() && text.charAt(position) != ';') {
            int start = position;
            skipBlanks();
            if (position == text.length() || text.charAt(position) == ';') {
                break;
            }
            if (text.substring(start, position).contains("\n") && text.charAt(position) != '{') {
                throw source.error(start, "expected ';' before the instruction on the next line");
            }
            piece.append(position > start ? " " : "");
            piece.append(text.charAt(position) == '"' ? quotation() : String.valueOf(text.charAt(position++)));
        }
        position++;
        return piece.toString();
    }

    private String quotation() {
        int start = position++;
        while (position < text.length() && text.charAt(position) != '"' && text.charAt(position) != '\n') {
            position += text.charAt(position) == '\\' ? 2 : 1;
        }
        if (position >= text.length() || text.charAt(position) != '"') {
            throw source.error(start, "this quotation mark is not closed on its line");
        }
        return source.text().substring(start, ++position);
    }

    private void skipBlanks() {
        while (position < text.length()) {
            if (text.startsWith("//", position)) {
                int lineFeed = text.indexOf('\n', position);
                position = lineFeed < 0 ? text.length() : lineFeed;
            } else if (text.charAt(position) == ' ' || text.charAt(position) == '\n') {
                position++;
            } else {
                return;
            }
        }
    }

    private PglInstruction analyse(String piece, int offset) {
        Matcher numbered = NUMBERED.matcher(piece);
        if (numbered.matches() && (piece.charAt(0) != 'L' || dialect.has(Dialect.Form.LABEL))) {
            Dialect.Form form =
                    Objects.requireNonNull(MARKS.get(numbered.group(1).replace(" ", "")));
            return new PglInstruction(form, Instruction.jump(Numbers.natural(numbered.group(2))), offset);
        }
        return switch (piece) {
            case "!" -> new PglInstruction(Dialect.Form.HALT, Instruction.TERMINATION, offset);
            case "}{", "} {" -> new PglInstruction(Dialect.Form.ELSE, Instruction.TERMINATION, offset);
            case "}" -> new PglInstruction(Dialect.Form.END, Instruction.TERMINATION, offset);
            default -> action(piece, offset);
        };
    }

    private PglInstruction action(String piece, int offset) {
        Instruction.Kind kind = piece.startsWith("+")
                ? Instruction.Kind.POSITIVE_TEST
                : piece.startsWith("-") ? Instruction.Kind.NEGATIVE_TEST : Instruction.Kind.BASIC;
        boolean opens = piece.endsWith("{");
        String body = piece.substring(kind == Instruction.Kind.BASIC ? 0 : 1, piece.length() - (opens ? 1 : 0))
                .strip();
        Optional<String> plain = Pga.action(body);
        if ((plain.isEmpty() && !isFreeText(body)) || (opens && kind == Instruction.Kind.BASIC)) {
            String found = Text.quote(piece.isEmpty() ? ";" : piece);
            throw source.error(offset, "expected an instruction of " + dialect.title() + ", but found " + found)
                    .suggesting("Each instruction, a brace too, ends with ';', as in: " + dialect.example());
        }
        String action = plain.orElse(body);
        places.note(action, offset);
        return new PglInstruction(opens ? Dialect.Form.IF : Dialect.Form.ACTION, Instruction.of(kind, action), offset);
    }

    // Braces that do not pair up are a conditional without its semicolons, which must not pass for an action.
    private static boolean isFreeText(String body) {
        String unquoted = body.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "");
        return !body.isEmpty()
                && Character.isLetterOrDigit(body.codePointAt(0))
                && body.chars().noneMatch(Character::isISOControl)
                && unquoted.replace("{", "").length()
                        == unquoted.replace("}", "").length();
    }

    private PglInstruction checked(PglInstruction instruction) {
        if (dialect.has(instruction.form())) {
            return instruction;
        }
        String others = Arrays.stream(Dialect.values())
                .filter(other -> other.has(instruction.form()))
                .map(Dialect::key)
                .collect(Collectors.joining(", "));
        throw source.error(
                        instruction.offset(),
                        dialect.title() + " does not have " + instruction.form().description())
                .suggesting("These values of --notation do: " + others + ".");
    }
}
