package org.meadowbench.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Markdown table on standard output, each row printed as soon as it is measured. */
public final class Table {
    private Table() {}

    public static void start(String title, String... headings) {
        System.out.printf("%n%s%n%n", title);
        row((Object[]) headings);
        row(Collections.nCopies(headings.length, "---").toArray());
    }

    /** Numbers that are not whole get three significant digits. */
    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** Says where the figures were taken. */
    public static void printHardware() throws IOException {
        Path description = Path.of("/proc/cpuinfo");
        String processor = Files.isReadable(description) ? Files.readString(description) : "";
        Matcher model = Pattern.compile("model name\\s*: (.*)").matcher(processor);
        System.out.printf(
                "%s, %d cores%s, %s %s%n",
                model.find() ? model.group(1) : System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                processor.contains(" avx512f") ? ", AVX-512" : processor.contains(" avx2") ? ", AVX2" : "",
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"));
    }

    private static String cell(Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString()
                : value.toString();
    }
}
