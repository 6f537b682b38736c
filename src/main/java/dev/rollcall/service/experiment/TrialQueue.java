package dev.rollcall.service.experiment;

import java.util.List;

/** Has the workers run new experiments. Their tasks are queued as part of the caller's transaction. */
public interface TrialQueue {
    /** For one that stands alone, or for some rows of one batch. If they are few in all, each gets a task. */
    void add(List<Experiment> rows, boolean few);
}
