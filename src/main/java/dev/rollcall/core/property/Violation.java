package dev.rollcall.core.property;

/** The first time that a trial broke a property. The detail names the processors that show it. */
public record Violation(Property property, int round, String detail) {}
