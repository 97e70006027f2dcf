package org.meadowbench.cli;

import java.util.List;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Parameter;

/** One command of the command line. */
interface Verb {
    String name();

    String summary();

    /** Arguments that show the command at work in a checkout. */
    List<String> examples();

    /** What help calls the words that are no options; empty where there are none. */
    String operands();

    List<Parameter> parameters();

    Status perform(Invocation invocation, Cli cli);
}
