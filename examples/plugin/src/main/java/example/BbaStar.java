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
 * BBA*, the binary agreement of Chen and Micali's "Algorand" (arXiv 1607.01341). It repeats three plain rounds, in which
 * a processor that sees no clear bit falls back on 0, then on 1, and then on a coin.
 *
 * <p>Their n is known. Here their 2t+1 is more than two thirds of those heard of, nobody halts, and the coin is the
 * leader's.
 */
@NullMarked
public record BbaStar() implements Protocol<BbaStar.Holder> {
    /** A processor that holds a bit, with its coin, and whether it has just found a decision. */
    public record Holder(int value, int coin, boolean decides) implements State {}

    /** The message of the third round. */
    public record BitAndCoin(int bit, int coin) implements Message.Own {
        @Override
        public String toString() {
            return "bit-and-coin(" + bit + "," + coin + ")";
        }
    }

    @Override
    public String name() {
        return "bba-star";
    }

    @Override
    public String description() {
        return "Binary consensus in loops of three plain rounds, while under a third are impersonated.";
    }

    @Override
    public String source() {
        return "After BBA* in Chen and Micali, \"Algorand\" (arXiv 1607.01341). Here thresholds are shares of those"
                + " heard of, nobody halts, and the coin is the leader's";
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
        return holding(input);
    }

    @Override
    public Program<Holder> program() {
        Part<Holder> decide = Part.decide(self -> self.decides() ? OptionalInt.of(self.value()) : OptionalInt.empty());
        return Program.repeating(coinFixedTo(0), decide, coinFixedTo(1), decide, coinFlipped());
    }

    /** Under vrf that is the source's chance of 1/3 for each loop. */
    @Override
    public Bound bound(Conditions conditions) {
        return Bound.geometric(
                2,
                conditions.period(),
                conditions.goodElections(),
                2 * conditions.outOf(),
                "a good election unites all processors if the leader's coin shows the right side, and they decide"
                        + " within two more rounds");
    }

    private static Round<Holder> coinFixedTo(int bit) {
        return Round.<Holder>plain("coin-fixed-to-" + bit, self -> Message.value(self.value()))
                .carrying("bits")
                .reacting((self, bits) -> {
                    if (bits.moreThan(Share.TWO_THIRDS, Message.value(bit)::equals)) {
                        return new Reaction<>(
                                "decide", "over two thirds sent the bit of this round", new Holder(bit, 0, true));
                    }
                    if (bits.moreThan(Share.TWO_THIRDS, Message.value(1 - bit)::equals)) {
                        return new Reaction<>("two-thirds", "over two thirds sent this bit", holding(1 - bit));
                    }
                    return new Reaction<>("fixed-coin", "no bit came from over two thirds", holding(bit));
                });
    }

    private static Round<Holder> coinFlipped() {
        return Round.<Holder>plain("coin-flipped", self -> new BitAndCoin(self.value(), self.coin()))
                .tossing((self, coin) -> new Holder(self.value(), coin, false))
                .electing()
                .forging(bit -> new BitAndCoin(bit, bit), bit -> new BitAndCoin(bit, 1 - bit))
                .carrying("bits and coins")
                .reacting(BbaStar::followTheCoin);
    }

    private static Reaction<Holder> followTheCoin(Holder self, Inbox heard) {
        for (int bit : new int[] {0, 1}) {
            if (heard.moreThan(Share.TWO_THIRDS, message -> message instanceof BitAndCoin sent && sent.bit() == bit)) {
                return new Reaction<>("two-thirds", "over two thirds sent this bit", holding(bit));
            }
        }
        for (int coin : new int[] {0, 1}) {
            if (heard.fromLeader().stream()
                    .anyMatch(message -> message instanceof BitAndCoin sent && sent.coin() == coin)) {
                return new Reaction<>(
                        "leader-coin", "no bit came from over two thirds, and this is the leader's coin", holding(coin));
            }
        }
        return new Reaction<>(
                "own-bit", "no bit came from over two thirds, and the leader sent no coin", holding(self.value()));
    }

    private static Holder holding(int bit) {
        return new Holder(bit, 0, false);
    }
}
