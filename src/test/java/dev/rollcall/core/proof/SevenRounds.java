package dev.rollcall.core.proof;

import dev.rollcall.core.catalog.Alternation;
import dev.rollcall.core.catalog.ProbabilisticConciliator;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.search.PlugIn;
import java.util.OptionalInt;

/** {@code seven-round-consensus}, with another threshold than a majority for committing. */
final class SevenRounds {
    private SevenRounds() {}

    static Protocol<Voter> committingAbove(Share share) {
        Round<Voter> graded = Round.graded("input", Voter::message).reacting((self, heard) -> {
            OptionalInt committed = heard.above(share, Message.Kind.VALUE);
            return committed.isPresent()
                    ? self.concludes(Message.commit(committed.getAsInt()), "commit", "enough delivered it")
                    : self.concludes(
                            Message.adopt(
                                    heard.likely().plurality(Message.Kind.VALUE).orElse(self.input())),
                            "adopt",
                            "it is the most likely, or the own input");
        });
        Subroutine<Voter> commitAdopt = Subroutine.of("commit-adopt", graded).outputting(Voter::message);
        Subroutine<Voter> conciliator =
                ProbabilisticConciliator.announcingIn(Round.plain("leader", Voter::message), commitAdopt);
        return new PlugIn<>(Voter::starting, Alternation.with(conciliator, commitAdopt), 1);
    }
}
