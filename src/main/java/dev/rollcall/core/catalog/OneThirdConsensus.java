package dev.rollcall.core.catalog;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Binary consensus without signatures, in two rounds an attempt. It is safe only while 3|F| &lt; |O|. */
public record OneThirdConsensus() implements Protocol<OneThirdConsensus.Holder> {
    static final int NONE = -1;

    /** A processor that holds a value, with the parts of its next vote, and whether it has just found a decision. */
    public record Holder(int value, int backed, int coin, boolean decides) implements State {
        static Holder of(int value) {
            return new Holder(value, NONE, 0, false);
        }
    }

    /** {@code vote(b,c)}: the value that the sender backs, or none, and its coin. */
    public record Vote(int backed, int coin) implements Message.Own {
        @Override
        public String toString() {
            return "vote(" + (backed == NONE ? "none" : backed) + "," + coin + ")";
        }
    }

    /** What a trace shows for a processor that backs no value. */
    private record Neither() implements Message.Own {
        @Override
        public String toString() {
            return "none";
        }
    }

    private static final Round<Holder> VALUES = Round.<Holder>plain("value", self -> Message.value(self.value()))
            .carrying("values")
            .concluding(
                    "Its next vote is for",
                    self -> self.backed() == NONE ? new Neither() : Message.value(self.backed()))
            .summing(backed -> "Next votes: " + backed + ".")
            .reacting(OneThirdConsensus::back);

    private static final Round<Holder> VOTES = Round.<Holder>plain("vote", self -> new Vote(self.backed(), self.coin()))
            .tossing((self, coin) -> new Holder(self.value(), self.backed(), coin, false))
            .electing()
            .forging(v -> new Vote(v, v), v -> new Vote(v, 1 - v), v -> new Vote(NONE, v))
            .carrying("votes and coins")
            .reacting(OneThirdConsensus::count);

    @Override
    public String name() {
        return "one-third-consensus";
    }

    @Override
    public String description() {
        return "Binary consensus without signatures, in two rounds an attempt, while under a third are impersonated.";
    }

    @Override
    public String source() {
        return "After Malkhi, Momose and Ren (2022), as Farahbakhsh et al. restate it. The rules are Rollcall's own, and were not checked against the first authors' text";
    }

    @Override
    public Share resilience() {
        return Share.THIRD;
    }

    @Override
    public int largestInput() {
        return 1;
    }

    @Override
    public Holder start(int input) {
        return Holder.of(input);
    }

    @Override
    public Program<Holder> program() {
        return Program.repeating(
                Subroutine.of("attempt", VALUES, VOTES),
                Part.decide(self -> self.decides() ? OptionalInt.of(self.value()) : OptionalInt.empty()),
                Part.change(self -> Holder.of(self.value())));
    }

    /** Votes can make processors hold one value only, and that value is fixed before the leader's coin is tossed. */
    @Override
    public Bound bound(Conditions conditions) {
        return Bound.geometric(
                conditions.period(),
                conditions.period(),
                conditions.goodElections(),
                2 * conditions.outOf(),
                "a good election unites all processors if the leader's coin shows the right side, and the next attempt decides");
    }

    private static Reaction<Holder> back(Holder self, Inbox values) {
        for (int value = 0; value <= 1; value++) {
            if (values.moreThan(Share.TWO_THIRDS, Message.value(value)::equals)) {
                return new Reaction<>(
                        "two-thirds-value",
                        "more than two thirds sent this value",
                        new Holder(self.value(), value, 0, false));
            }
        }
        return new Reaction<>("no-two-thirds", "no value came from more than two thirds", Holder.of(self.value()));
    }

    private static Reaction<Holder> count(Holder self, Inbox votes) {
        for (int value = 0; value <= 1; value++) {
            if (votes.moreThan(Share.TWO_THIRDS, backing(value))) {
                return new Reaction<>(
                        "two-thirds-votes",
                        "more than two thirds voted for this value, which decides it",
                        new Holder(value, NONE, 0, true));
            }
        }
        for (int value = 0; value <= 1; value++) {
            if (votes.moreThan(Share.THIRD, backing(value))) {
                return new Reaction<>("one-third-votes", "more than a third voted for this value", Holder.of(value));
            }
        }
        int coin = NONE;
        for (Message message : votes.fromLeader()) {
            if (message instanceof Vote vote && (coin == NONE || vote.coin() < coin)) {
                coin = vote.coin();
            }
        }
        if (coin != NONE) {
            return new Reaction<>(
                    "leader-coin",
                    "no value had over a third of the votes, and this is the leader's coin",
                    Holder.of(coin));
        }
        return new Reaction<>(
                "own-value",
                "no value had over a third of the votes and the leader sent none, which leaves the own value",
                Holder.of(self.value()));
    }

    private static Predicate<Message> backing(int value) {
        return message -> message instanceof Vote vote && vote.backed() == value;
    }
}
