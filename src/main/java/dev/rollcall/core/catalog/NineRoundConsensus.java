package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;

/** {@link ProbabilisticConsensus}, except that the conciliator's leader round is one plain IIAB round. */
public record NineRoundConsensus() implements PaperAlgorithm {
    private static final Subroutine<Voter> CONCILIATOR =
            ProbabilisticConciliator.announcingIn(Round.plain("leader", Voter::message), CommitAdopt.SUBROUTINE);

    @Override
    public String name() {
        return "nine-round-consensus";
    }

    @Override
    public String description() {
        return "Probabilistic consensus with a plain leader round: 9 rounds at best, and 18 expected.";
    }

    @Override
    public String source() {
        return "After Gafni and Losa, \"Byzantine Consensus Under Dynamic Participation with a Well-Behaved Majority\" (DISC 2023, extended version)";
    }

    @Override
    public Program<Voter> program() {
        return Alternation.with(CONCILIATOR, CommitAdopt.SUBROUTINE);
    }

    @Override
    public Bound bound(Conditions conditions) {
        return conditions.staticCorruption()
                ? Alternation.bound(conditions).asPublished()
                : Bound.none(
                        "its paper assumes a static adversary: the same processors have to be impersonated in every round");
    }
}
