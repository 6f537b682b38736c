package example;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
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
 * Binary consensus while under a quarter are impersonated: keep a majority's value, or else take the leader's coin.
 *
 * @param enough a processor decides a value that more than this share sent. A spec can set it, under {@code constants}
 */
@NullMarked
public record ThreeQuarters(Share enough) implements Protocol<ThreeQuarters.Holder> {
    /** How much support a processor has just seen for the value that it holds. */
    public enum Support {
        NONE,
        MAJORITY,
        OVERWHELMING
    }

    /** The state of one processor. */
    public record Holder(int value, Support support, int coin) implements State {}

    /** A message of this protocol's own. */
    public record Coin(int side) implements Message.Own {
        @Override
        public String toString() {
            return "coin(" + side + ")";
        }
    }

    private static final Round<Holder> COINS = Round.<Holder>plain("coin", self -> new Coin(self.coin()))
            .tossing((self, coin) -> new Holder(self.value(), self.support(), coin))
            .electing()
            .forging(Coin::new)
            .carrying("coins")
            .reacting(ThreeQuarters::follow);

    /** The default of the constant. */
    public ThreeQuarters() {
        this(new Share(3, 4));
    }

    @Override
    public String name() {
        return "three-quarters";
    }

    @Override
    public String description() {
        return "Binary consensus that decides on a value sent by more than three quarters.";
    }

    @Override
    public String source() {
        return "Rollcall's tutorial";
    }

    @Override
    public Share resilience() {
        return new Share(1, 4);
    }

    @Override
    public int largestInput() {
        return 1;
    }

    @Override
    public Holder start(int input) {
        return new Holder(input, Support.NONE, 0);
    }

    @Override
    public Program<Holder> program() {
        Round<Holder> values = Round.<Holder>simulated("value", self -> Message.value(self.value()))
                .carrying("values")
                .reacting(this::count);
        return Program.repeating(values, Part.decide(ThreeQuarters::decision), COINS);
    }

    private Reaction<Holder> count(Holder self, Inbox values) {
        for (int value = 0; value <= 1; value++) {
            if (values.moreThan(enough, Message.value(value)::equals)) {
                return new Reaction<>(
                        "decide", "enough sent this value to decide it", new Holder(value, Support.OVERWHELMING, 0));
            }
            if (values.moreThan(Share.HALF, Message.value(value)::equals)) {
                return new Reaction<>("keep", "a majority sent this value", new Holder(value, Support.MAJORITY, 0));
            }
        }
        return new Reaction<>("undecided", "no value came from a majority", holding(self.value()));
    }

    private static OptionalInt decision(Holder self) {
        return self.support() == Support.OVERWHELMING ? OptionalInt.of(self.value()) : OptionalInt.empty();
    }

    private static Reaction<Holder> follow(Holder self, Inbox coins) {
        for (int side = 0; side <= 1 && self.support() == Support.NONE; side++) {
            if (coins.fromLeader().contains(new Coin(side))) {
                return new Reaction<>(
                        "leader-coin", "it saw no majority, and this is the leader's coin", holding(side));
            }
        }
        return new Reaction<>("own-value", "it saw a majority, or its leader sent no coin", holding(self.value()));
    }

    private static Holder holding(int value) {
        return new Holder(value, Support.NONE, 0);
    }
}
