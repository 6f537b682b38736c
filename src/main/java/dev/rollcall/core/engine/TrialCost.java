package dev.rollcall.core.engine;

/**
 * What the well-behaved processors sent in one trial.
 *
 * @param broadcasts each message that one of them broadcast, once, however many received it
 * @param signatures those that these messages carry, nested ones included
 */
public record TrialCost(long broadcasts, long signatures) {}
