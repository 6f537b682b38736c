package dev.rollcall.lab.sweep;

/** Stands for the request of a batch of experiments in the description of the API. {@link BatchSchema} has its fields. */
public interface BatchSpec {}
