package dev.rollcall.core.property;

/**
 * The first time that a trial broke a property.
 *
 * @param detail names the processors, or the states, that show it
 */
public record Violation(NamedProperty broken, int round, String detail) {}
