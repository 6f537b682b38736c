package dev.rollcall.service.experiment;

import java.util.List;

/** Has the workers run new experiments. Their tasks are queued as part of the caller's transaction. */
public interface TrialQueue {
    /** For one that is in no batch.  */
    void addAlone(Experiment experiment);

    /** For some rows of one batch, at least one. Those of a small batch get a task each. */
    void addRows(List<Experiment> rows, boolean smallBatch);
}
