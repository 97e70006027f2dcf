package org.meadowbench.cli;

import java.util.List;

/** The entry point of the {@code meadow} command. */
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        // Guice's generated classes cost more at start-up than they save, and cannot go into a class-data archive.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        int status;
        try (Cli cli = new Cli(Console.system())) {
            status = cli.execute(List.of(words));
        }
        System.exit(status);
    }
}
