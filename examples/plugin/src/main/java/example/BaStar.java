package example;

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
import java.util.OptionalInt;
import org.jspecify.annotations.NullMarked;

/**
 * BA*, the agreement on any value of Chen and Micali's "Algorand" (arXiv 1607.01341). Two plain rounds of graded
 * consensus leave each processor with a value to remember and a bit. The loop of {@code BbaStar} then agrees on a bit:
 * 0 decides the remembered value, and 1 decides 0, which stands for their "no value".
 *
 * <p>Their n is known. Here their 2t+1 is more than two thirds of those heard of and their t+1 more than a third, nobody
 * halts, and the coin is the leader's.
 */
@NullMarked
public record BaStar() implements Protocol<BaStar.Holder> {
    /** What the latest round has made of a processor's value. */
    public enum Standing {
        HELD,
        SUPPORTED,
        DECIDED
    }

    /** A processor. Its value is its input, then the value that it supports, and from the third round on its bit. */
    public record Holder(int value, Standing standing, int remembered, int coin) implements State {
        Holder with(int bit, Standing now) {
            return new Holder(bit, now, remembered, 0);
        }

        Holder holding(int bit) {
            return with(bit, Standing.HELD);
        }
    }

    /** What a processor sends that supports no value. It counts as heard. */
    public record NoSupport() implements Message.Own {
        @Override
        public String toString() {
            return "no-support";
        }
    }

    /** The message of a loop's third round. */
    public record BitAndCoin(int bit, int coin) implements Message.Own {
        @Override
        public String toString() {
            return "bit-and-coin(" + bit + "," + coin + ")";
        }
    }

    private static final Round<Holder> INPUTS = Round.<Holder>plain("input", self -> Message.value(self.value()))
            .carrying("inputs")
            .concluding("It supports", BaStar::support)
            .reacting(BaStar::findSupport);

    private static final Round<Holder> SUPPORTS = Round.plain("support", BaStar::support)
            .carrying("supports")
            .reacting(BaStar::grade);

    @Override
    public String name() {
        return "ba-star";
    }

    @Override
    public String description() {
        return "Consensus on any value in plain rounds, by graded consensus and then bba-star, while under a third are"
                + " impersonated.";
    }

    @Override
    public String source() {
        return "After BA* in Chen and Micali, \"Algorand\" (arXiv 1607.01341). Here thresholds are shares of those"
                + " heard of, nobody halts, and the coin is the leader's";
    }

    @Override
    public Share resilience() {
        return Share.THIRD;
    }

    @Override
    public Holder start(int input) {
        return new Holder(input, Standing.HELD, 0, 0);
    }

    @Override
    public Program<Holder> program() {
        Part<Holder> decide = Part.decide(BaStar::decision);
        return Program.once(INPUTS, SUPPORTS)
                .thenRepeating(coinFixedTo(0), decide, coinFixedTo(1), decide, coinFlipped());
    }

    @Override
    public Bound bound(Conditions conditions) {
        return Bound.geometric(
                conditions.leadIn() + 2,
                conditions.period(),
                conditions.goodElections(),
                2 * conditions.outOf(),
                "a good election unites all processors if the leader's coin shows the right side, and they decide"
                        + " within two more rounds");
    }

    private static Reaction<Holder> findSupport(Holder self, Inbox inputs) {
        OptionalInt value = inputs.above(Share.TWO_THIRDS, Message.Kind.VALUE);
        return value.isPresent()
                ? new Reaction<>(
                        "two-thirds", "over two thirds sent this value", self.with(value.getAsInt(), Standing.SUPPORTED))
                : new Reaction<>("no-support", "no value came from over two thirds", self);
    }

    private static Message support(Holder self) {
        return self.standing() == Standing.SUPPORTED ? Message.value(self.value()) : new NoSupport();
    }

    private static Reaction<Holder> grade(Holder self, Inbox supports) {
        int remembered = supports.above(Share.THIRD, Message.Kind.VALUE).orElse(0);
        return supports.above(Share.TWO_THIRDS, Message.Kind.VALUE).isPresent()
                ? new Reaction<>("sure", "over two thirds support a value", new Holder(0, Standing.HELD, remembered, 0))
                : new Reaction<>(
                        "unsure", "no value has support from over two thirds", new Holder(1, Standing.HELD, remembered, 0));
    }

    private static OptionalInt decision(Holder self) {
        return self.standing() == Standing.DECIDED
                ? OptionalInt.of(self.value() == 0 ? self.remembered() : 0)
                : OptionalInt.empty();
    }

    private static Round<Holder> coinFixedTo(int bit) {
        return Round.<Holder>plain("coin-fixed-to-" + bit, self -> Message.value(self.value()))
                .forging(value -> Message.value(value % 2))
                .carrying("bits")
                .reacting((self, bits) -> {
                    if (bits.moreThan(Share.TWO_THIRDS, Message.value(bit)::equals)) {
                        return new Reaction<>(
                                "decide", "over two thirds sent the bit of this round", self.with(bit, Standing.DECIDED));
                    }
                    if (bits.moreThan(Share.TWO_THIRDS, Message.value(1 - bit)::equals)) {
                        return new Reaction<>("two-thirds", "over two thirds sent this bit", self.holding(1 - bit));
                    }
                    return new Reaction<>("fixed-coin", "no bit came from over two thirds", self.holding(bit));
                });
    }

    private static Round<Holder> coinFlipped() {
        return Round.<Holder>plain("coin-flipped", self -> new BitAndCoin(self.value(), self.coin()))
                .tossing((self, coin) -> new Holder(self.value(), Standing.HELD, self.remembered(), coin))
                .electing()
                .forging(value -> new BitAndCoin(value % 2, value % 2), value -> new BitAndCoin(value % 2, 1 - value % 2))
                .carrying("bits and coins")
                .reacting(BaStar::followTheCoin);
    }

    private static Reaction<Holder> followTheCoin(Holder self, Inbox heard) {
        for (int bit : new int[] {0, 1}) {
            if (heard.moreThan(Share.TWO_THIRDS, message -> message instanceof BitAndCoin sent && sent.bit() == bit)) {
                return new Reaction<>("two-thirds", "over two thirds sent this bit", self.holding(bit));
            }
        }
        for (int coin : new int[] {0, 1}) {
            if (heard.fromLeader().stream()
                    .anyMatch(message -> message instanceof BitAndCoin sent && sent.coin() == coin)) {
                return new Reaction<>(
                        "leader-coin",
                        "no bit came from over two thirds, and this is the leader's coin",
                        self.holding(coin));
            }
        }
        return new Reaction<>(
                "own-bit", "no bit came from over two thirds, and the leader sent no coin", self.holding(self.value()));
    }
}
