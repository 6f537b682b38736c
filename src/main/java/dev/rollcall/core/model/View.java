package dev.rollcall.core.model;

/** Processors that all heard the same in a round. */
public record View(ProcessorSet receivers, Heard heard) {}
