package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;

/** {@link NineRoundConsensus}, with {@link GradedCommitAdopt} in both places: 3 rounds, the leader round, and 3 rounds. */
public record SevenRoundConsensus() implements PaperAlgorithm {
    private static final Subroutine<Voter> CONCILIATOR =
            ProbabilisticConciliator.announcingIn(Round.plain("leader", Voter::message), GradedCommitAdopt.SUBROUTINE);

    @Override
    public String name() {
        return "seven-round-consensus";
    }

    @Override
    public String description() {
        return "Probabilistic consensus on graded rounds, with a plain leader round: 7 rounds at best, and 14 expected.";
    }

    @Override
    public String source() {
        return GradedCommitAdopt.SOURCE;
    }

    @Override
    public Program<Voter> program() {
        return Alternation.with(CONCILIATOR, GradedCommitAdopt.SUBROUTINE);
    }

    @Override
    public Bound bound(Conditions conditions) {
        return Alternation.bound(conditions);
    }
}
