package org.meadowbench.pga.syntax;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a sequence as {@code Y} or {@code Y; (Z)^w}. */
final class PgaPrinter {
    private final Sequence sequence;
    private final @Nullable String[] actions;
    private final @Nullable String[] longJumps;

    private PgaPrinter(Sequence sequence) {
        this.sequence = sequence;
        this.actions = new String[sequence.actions().size()];
        this.longJumps = new String[sequence.longCounters().size()];
    }

    /** The meter is told the length of each instruction before any is written. */
    static String print(Sequence sequence, int width, IntConsumer meter) {
        PgaPrinter printer = new PgaPrinter(sequence);
        StringBuilder text = new StringBuilder(printer.measure(meter));
        int lineStart = 0;
        for (int position = 0; position < sequence.length(); position++) {
            String body = printer.body(position);
            if (position > 0) {
                boolean full = text.length() - lineStart + body.length() + "; -;".length() > width;
                text.append(full ? ";\n" : "; ");
                lineStart = full ? text.length() : lineStart;
            }
            text.append(position == sequence.prefixLength() ? "(" : "");
            text.append(sign(sequence.kind(position))).append(body);
        }
        return text.append(sequence.isFinite() ? "" : ")^w").toString();
    }

    // A buffer that grew by doubling would take up to four times the text.
    private int measure(IntConsumer meter) {
        long characters = "()^w".length();
        for (int position = 0; position < sequence.length(); position++) {
            int length = body(position).length();
            meter.accept(length);
            characters += sign(sequence.kind(position)).length() + length + "; ".length();
        }
        return (int) Math.min(characters, Integer.MAX_VALUE);
    }

    private static String sign(Instruction.Kind kind) {
        return kind == Instruction.Kind.POSITIVE_TEST ? "+" : kind == Instruction.Kind.NEGATIVE_TEST ? "-" : "";
    }

    private String body(int position) {
        int code = sequence.code(position);
        int payload = Codes.payload(code);
        if (Codes.kind(code).hasAction()) {
            String known = actions[payload];
            actions[payload] =
                    known = known == null ? ActionNames.spell(sequence.actions().get(payload)) : known;
            return known;
        }
        if (Codes.isLongJump(code)) {
            String known = longJumps[payload];
            longJumps[payload] = known = known == null ? "#" + sequence.counter(position) : known;
            return known;
        }
        return Codes.isJump(code) ? "#" + payload : "!";
    }
}
