package org.meadowbench.plugins.notations;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.meadow.internal.Numbers;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Program;

/** The assignments of an {@code .op3} file, run on terms. */
final class Op3Code {
    private static final String WORD = "([\\p{L}0-9_]++)";
    private static final Pattern ASSIGNMENT = Pattern.compile(" *+" + WORD + " *+= *+(-?+) *+" + WORD
            + " *+(?:([-+*/]) *+" + WORD + "|\\^ *+(-?+[0-9]++)|(⁻?+[⁰¹²³⁴-⁹]++))?+ *+;?+ *+");
    private static final Pattern INTEGER = Pattern.compile("[0-9]+");
    // The coordinates of a sum or a double have the index 3, and those that a ladder step writes 4 and 5.
    private static final Pattern COORDINATE = Pattern.compile("(?:[A-Z]+|[xy])[345]");
    private static final int MOST_LISTED = 24;

    private final Source source;
    private final Budget budget;
    private final Map<String, Term> values = new LinkedHashMap<>();
    private final Set<String> inputs = new LinkedHashSet<>();
    private final Set<String> unread = new HashSet<>();

    Op3Code(Source source, Budget budget) {
        this.source = source;
        this.budget = budget;
        int offset = 0;
        for (String line : Typography.plain(source.text()).split("\n", -1)) {
            int comment = line.indexOf("//");
            String code = comment < 0 ? line : line.substring(0, comment);
            if (!code.isBlank()) {
                budget.spend(8);
                assign(code, offset);
            }
            offset += line.length() + 1;
        }
        if (values.isEmpty()) {
            throw source.error(0, "the file is empty; it needs assignments such as X3 = X1*X2");
        }
    }

    /** The inputs are those of the whole file in natural alphabetical order, whichever result is chosen. */
    Program program(Optional<String> result, Context context) {
        List<String> ordered =
                TermDag.of(inputs.stream().map(Term::variable).toList()).variables();
        Map<String, String> renamed = Identifiers.of(ordered);
        Term term = TermDag.of(value(result))
                .<Term>fold((node, operands) -> node.kind() == Term.Kind.VARIABLE
                        ? Term.variable(Objects.requireNonNull(renamed.get(node.name())))
                        : node.withOperands(operands))
                .get(0);
        return Program.of(term, Input.named(List.copyOf(renamed.values())), context);
    }

    private Term value(Optional<String> result) {
        List<String> candidates = values.keySet().stream()
                .filter(name ->
                        unread.contains(name) || COORDINATE.matcher(name).matches())
                .toList();
        Term value = values.get(result.orElse(candidates.size() == 1 ? candidates.get(0) : ""));
        if (value != null) {
            return value;
        }
        String problem =
                result.map(name -> "nothing is assigned to " + Text.quote(name)).orElse("there are several results");
        String listed = candidates.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        throw new InputException(source.name() + ": " + problem)
                .suggesting("Pick one with --result: " + listed + (candidates.size() > MOST_LISTED ? ", ..." : "."));
    }

    private void assign(String line, int offset) {
        Matcher parts = ASSIGNMENT.matcher(line);
        if (line.strip().startsWith("error:")) {
            throw source.error(offset, "the database marks this file as broken");
        }
        if (!parts.matches() || INTEGER.matcher(parts.group(1)).matches()) {
            int readable = parts.lookingAt() && parts.end() < line.length() ? parts.end() : 0;
            throw source.error(
                            offset + readable, "expected one assignment with at most one operation, such as t0 = X1*Z2")
                    .suggesting("For longer formulas use .term or .mdw.");
        }
        Term left = operand(parts.group(3));
        if (parts.group(6) != null || parts.group(7) != null) {
            left = left.power(exponent(parts.group(6) != null ? parts.group(6) : parts.group(7)));
        }
        left = parts.group(2).isEmpty() ? left : left.negate();
        values.put(
                parts.group(1), parts.group(4) == null ? left : combine(left, parts.group(4), operand(parts.group(5))));
        unread.add(parts.group(1));
    }

    private static Term combine(Term left, String operator, Term right) {
        return switch (operator) {
            case "+" -> left.plus(right);
            case "-" -> left.minus(right);
            case "*" -> left.times(right);
            default -> left.equals(Term.ONE) ? right.inverse() : left.over(right);
        };
    }

    private Term operand(String word) {
        if (INTEGER.matcher(word).matches()) {
            return Term.numeral(natural(word));
        }
        unread.remove(word);
        if (!values.containsKey(word)) {
            inputs.add(word);
        }
        return values.getOrDefault(word, Term.variable(word));
    }

    private BigInteger exponent(String typed) {
        String digits = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        return Character.isDigit(digits.charAt(0))
                ? natural(digits)
                : natural(digits.substring(1)).negate();
    }

    private BigInteger natural(String digits) {
        budget.require(Limit.NUMBER_BITS, Numbers.leastBits(digits.length()));
        return Numbers.natural(digits);
    }
}
