package dev.rollcall.core.search;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * A binary consensus protocol whose rounds, thresholds and fall-backs are drawn from a seed. Processors send their
 * values, and then vote. Some such protocols are safe and some are not, some never decide, and some list too few
 * messages as worth forging. Their rules ask only questions without numbers.
 */
public record RandomProtocol(int seed) implements Protocol<RandomProtocol.Memory> {
    /** All that any of their rules tells from junk, and junk. */
    public static final List<Message> MESSAGES =
            List.of(Message.value(0), Message.value(1), Message.commit(0), Message.commit(1), Message.junk());

    private static final List<Share> SHARES =
            List.of(new Share(1, 4), Share.THIRD, Share.HALF, new Share(3, 5), Share.TWO_THIRDS, new Share(3, 4));

    /** How sure a processor is of its value. */
    public enum Mark {
        UNSURE,
        BACKS,
        DECIDES
    }

    /** The state of a processor. Its coin is 0 except during a vote. */
    public record Memory(int value, Mark mark, int coin) implements State {}

    private enum FallBack {
        OWN_VALUE,
        OWN_COIN,
        LEADERS_VALUE,
        LEADERS_COIN
    }

    @Override
    public String name() {
        return "random-" + seed;
    }

    @Override
    public String description() {
        return "A protocol that is drawn from a seed.";
    }

    @Override
    public String source() {
        return "The tests";
    }

    @Override
    public int largestInput() {
        return 1;
    }

    @Override
    public Memory start(int input) {
        return new Memory(input, Mark.UNSURE, 0);
    }

    @Override
    public Program<Memory> program() {
        // Random's first draws hardly differ between small seeds.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return Program.repeating(
                values(random),
                votes(random),
                Part.decide(self -> self.mark() == Mark.DECIDES ? OptionalInt.of(self.value()) : OptionalInt.empty()),
                Part.change(self -> start(self.value())));
    }

    private static Round<Memory> values(Random random) {
        BiPredicate<Inbox, Message> enough = threshold(random);
        boolean followsTheMore = random.nextInt(3) == 0;
        return round(random, "value", self -> Message.value(self.value())).reacting((self, heard) -> {
            for (int value = 0; value <= 1; value++) {
                if (enough.test(heard, Message.value(value))) {
                    return becomes(value, Mark.BACKS);
                }
            }
            boolean turns = followsTheMore
                    && heard.moreOften(Message.value(1 - self.value())::equals, Message.value(self.value())::equals);
            return becomes(turns ? 1 - self.value() : self.value(), Mark.UNSURE);
        });
    }

    private static Round<Memory> votes(Random random) {
        FallBack fallBack = FallBack.values()[random.nextInt(4) == 0 ? random.nextInt(2) : 2 + random.nextInt(2)];
        BiPredicate<Inbox, Message> decisive = threshold(random);
        BiPredicate<Inbox, Message> telling = switch (random.nextInt(8)) {
            case 0 -> (heard, message) -> heard.any(message::equals);
            case 1, 2 ->
                (heard, message) -> heard.moreOften(message::equals, Message.commit(1 - message.value())::equals);
            default -> threshold(random);
        };
        Round.Builder<Memory> round = round(
                random,
                "vote",
                self -> self.mark() == Mark.BACKS
                        ? Message.commit(self.value())
                        : Message.value(fallBack == FallBack.LEADERS_COIN ? self.coin() : self.value()));
        if (random.nextBoolean()) {
            round.forging(Message::commit, Message::value);
        }
        if (fallBack == FallBack.OWN_COIN || fallBack == FallBack.LEADERS_COIN) {
            round.tossing((self, coin) -> new Memory(self.value(), self.mark(), coin));
        }
        if (fallBack == FallBack.LEADERS_VALUE || fallBack == FallBack.LEADERS_COIN) {
            round.electing();
        }
        return round.reacting((self, heard) -> {
            for (int value = 0; value <= 1; value++) {
                if (decisive.test(heard, Message.commit(value))) {
                    return becomes(value, Mark.DECIDES);
                }
            }
            for (int value = 0; value <= 1; value++) {
                if (telling.test(heard, Message.commit(value))) {
                    return becomes(value, Mark.UNSURE);
                }
            }
            return becomes(
                    switch (fallBack) {
                        case OWN_VALUE -> self.value();
                        case OWN_COIN -> self.coin();
                        case LEADERS_VALUE, LEADERS_COIN ->
                            heard.fromLeader().stream()
                                    .filter(message -> MESSAGES.contains(message)
                                            && message.kind().hasValue())
                                    .mapToInt(Message::value)
                                    .findFirst()
                                    .orElse(self.value());
                    },
                    Mark.UNSURE);
        });
    }

    private static Round.Builder<Memory> round(Random random, String name, Function<Memory, Message> send) {
        return random.nextInt(4) == 0 ? Round.plain(name, send) : Round.simulated(name, send);
    }

    /** More than, or at least, some share. It is mostly a half, since few protocols with others ever decide. */
    private static BiPredicate<Inbox, Message> threshold(Random random) {
        Share share = random.nextInt(4) == 0 ? SHARES.get(random.nextInt(SHARES.size())) : Share.HALF;
        return random.nextInt(4) == 0
                ? (heard, message) -> heard.atLeast(share, message::equals)
                : (heard, message) -> heard.moreThan(share, message::equals);
    }

    private static Reaction<Memory> becomes(int value, Mark mark) {
        return new Reaction<>("drawn", "its seed says so", new Memory(value, mark, 0));
    }
}
