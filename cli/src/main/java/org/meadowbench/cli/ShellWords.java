package org.meadowbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meadowbench.common.Source;

/** Splits a line of the shell into words. Quotes group; nothing else is special, so programs need no escapes. */
final class ShellWords {
    private static final Pattern BARE_CLAIM =
            Pattern.compile("prove\\s+(?!['\"]|--[a-z]|-[eoh]\\b)(.+?)((?:\\s--[a-z]{2}.*)?)");

    private ShellWords() {}

    static List<String> split(String line) {
        Matcher claim = BARE_CLAIM.matcher(line);
        if (!claim.matches()) {
            return quoted(line);
        }
        List<String> words = new ArrayList<>(List.of("prove", claim.group(1)));
        words.addAll(quoted(claim.group(2)));
        return words;
    }

    private static List<String> quoted(String line) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (Character.isWhitespace(line.charAt(at))) {
                at++;
            } else {
                at = readWord(line, at, words);
            }
        }
        return words;
    }

    private static int readWord(String line, int start, List<String> words) {
        StringBuilder word = new StringBuilder();
        int at = start;
        while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
            char next = line.charAt(at);
            if (next == '\'' || next == '"') {
                int end = line.indexOf(next, at + 1);
                if (end < 0) {
                    throw Source.of("repl", line).error(at, "this quote is never closed");
                }
                word.append(line, at + 1, end);
                at = end + 1;
            } else {
                word.append(next);
                at++;
            }
        }
        words.add(word.toString());
        return at;
    }
}
