package dev.rollcall.service.experiment;

import java.util.List;

/** Has the workers run new experiments. Their tasks are queued as part of the caller's transaction. */
public interface TrialQueue {
    /** For one that is in no batch. It goes ahead of older work at first. */
    void addAlone(Experiment experiment);

    /** For some rows of one batch, at least one. Urgent ones go ahead of older work at first. */
    void addRows(List<Experiment> rows, boolean urgent);
}
