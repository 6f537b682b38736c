package dev.rollcall.core.engine;

import org.jspecify.annotations.Nullable;

/**
 * Which assumptions of the deterministic algorithms held in the rounds that a trial ran.
 *
 * @param minority |F| &lt; |W| in every round
 * @param growing each round's F contained the one before
 * @param constantParticipation the online set never changed
 * @param stabilizationRound the round R from which the online set stays, or null if the spec lets it change for ever
 * @param everImpersonated how many processors were impersonated in some round
 * @param conciliation whether some conciliator ran under the deterministic-conciliation assumption
 */
public record Assumptions(
        boolean minority,
        boolean growing,
        boolean constantParticipation,
        @Nullable Integer stabilizationRound,
        int everImpersonated,
        boolean conciliation) {}
