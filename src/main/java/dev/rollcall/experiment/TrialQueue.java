package dev.rollcall.experiment;

import java.util.List;

/** Has the workers run new experiments. */
public interface TrialQueue {
    /** Queues all their trials, as part of the caller's transaction. Urgent ones go ahead of older work at first. */
    void add(List<Experiment> experiments, boolean urgent);
}
