package org.meadowbench.workbench.internal.experiment.work;

import java.util.List;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;

/** The answers to one cell, and how long they took. */
public record Response(List<Answer> answers, long millis) {
    public Status status() {
        return answers.stream().map(Answer::status).reduce(Status.YES, Status::worst);
    }
}
