package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Program;

/** Algorithm 2 with the conciliator of Algorithm 4. */
public record ProbabilisticConsensus() implements PaperAlgorithm {
    @Override
    public String name() {
        return "probabilistic-consensus";
    }

    @Override
    public String description() {
        return "The probabilistic conciliator and commit-adopt in turn: 10 rounds at best, and 20 expected.";
    }

    @Override
    public Program<Voter> program() {
        return Alternation.with(ProbabilisticConciliator.SUBROUTINE, CommitAdopt.SUBROUTINE);
    }

    @Override
    public Bound bound(Conditions conditions) {
        return Alternation.bound(conditions).asPublished();
    }
}
