package org.meadowbench.workbench.internal.task;

/** The work behind a command. Made by Guice for each request. */
public interface Task {
    /** Puts each question to the session, in order. All work that can fail or take long happens inside those calls. */
    void run(Arguments arguments, Session session);
}
