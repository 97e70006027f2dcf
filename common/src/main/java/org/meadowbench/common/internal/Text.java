package org.meadowbench.common.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Pieces of error messages. */
public final class Text {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_CHOICES = 24;

    private Text() {}

    /** A user's text in quotes, cut short and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** "Did you mean ...?" where a candidate is close, and otherwise the empty string. */
    public static String didYouMean(String typed, Collection<String> candidates) {
        return closest(typed, candidates)
                .map(best -> "Did you mean " + quote(best) + "?")
                .orElse("");
    }

    /** "Did you mean ...?" where a candidate is close, and otherwise the list of them. */
    public static String choose(String typed, Collection<String> candidates) {
        String guess = didYouMean(typed, candidates);
        if (!guess.isEmpty() || candidates.isEmpty()) {
            return guess;
        }
        String listed =
                String.join(", ", candidates.stream().limit(MOST_CHOICES).toList());
        return "Choose from: " + listed + (candidates.size() > MOST_CHOICES ? ", ..." : ".");
    }

    /** The candidate that the fewest edits turn the text into, if they are few for its length. */
    public static Optional<String> closest(String typed, Collection<String> candidates) {
        String best = null;
        int fewest = Math.min(3, (typed.length() + 2) / 3) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - typed.length()) < fewest && typed.length() <= LONGEST_QUOTE) {
                int edits = edits(typed.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (edits < fewest && edits < typed.length()) {
                    fewest = edits;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** "1 input", "2 inputs". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    // Optimal string alignment, so that two swapped letters are one edit. This module takes no dependencies.
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
