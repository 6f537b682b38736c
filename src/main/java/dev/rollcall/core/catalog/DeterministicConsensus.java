package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Program;

/** Algorithm 2 with the conciliator of Algorithm 5, whose N is 2^k in the k-th period. */
public record DeterministicConsensus() implements PaperAlgorithm {
    /** The vote on candidates, and the four rounds of commit-adopt. */
    private static final int AFTER_THE_CHAINS = 5;

    @Override
    public String name() {
        return "deterministic-consensus";
    }

    @Override
    public String description() {
        return "Ever longer deterministic conciliators, each followed by commit-adopt. It decides once participation is stable.";
    }

    @Override
    public Program<Voter> program() {
        return Program.growing(k -> Alternation.period(
                DeterministicConciliator.lasting(1 << k),
                CommitAdopt.SUBROUTINE,
                Alternation.ON_COMMIT.promisingTermination()));
    }

    @Override
    public Bound bound(Conditions conditions) {
        Integer stable = conditions.stableFrom();
        if (stable == null) {
            return Bound.none("participation must stabilize: set participation.stableFrom");
        }
        if (!conditions.growingCorruption()) {
            return Bound.none(
                    "the adversary must be growing: whoever is impersonated has to stay online and impersonated");
        }
        int start = 1;
        int rounds = 2;
        while (start < stable || rounds <= conditions.mostImpersonated()) {
            start += rounds + AFTER_THE_CHAINS;
            rounds *= 2;
        }
        return Bound.worstCase(
                        start + rounds + AFTER_THE_CHAINS - 1,
                        "the conciliator with N = " + rounds + " is the first that starts in or after round " + stable
                                + " and outlasts " + conditions.mostImpersonated() + " impersonated")
                .asPublished();
    }
}
