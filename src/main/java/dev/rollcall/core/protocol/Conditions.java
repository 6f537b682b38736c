package dev.rollcall.core.protocol;

import org.jspecify.annotations.Nullable;

/**
 * What a protocol's bound may depend on in a spec.
 *
 * @param leadIn how many rounds come before the first period
 * @param period how many rounds the first period takes
 * @param goodElections an election is good at least this many times in {@code outOf}
 * @param staticCorruption whether F is the same in every round
 * @param growingCorruption whether each round's F contains the one before
 * @param stableFrom a round from which the online set stays, or null if it may change for ever
 */
public record Conditions(
        int leadIn,
        int period,
        double goodElections,
        int outOf,
        boolean staticCorruption,
        boolean growingCorruption,
        int mostImpersonated,
        @Nullable Integer stableFrom) {}
