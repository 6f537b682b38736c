package dev.rollcall.core.search;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Delivery;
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
import java.util.function.UnaryOperator;

/**
 * A binary consensus protocol whose rounds, thresholds and fall-backs are drawn from a seed. Processors send their
 * values, and then vote. Some such protocols are safe and some are not, some never decide, and some list too few
 * messages as worth forging. Their rules ask only questions without numbers.
 *
 * @param extras whether it may also have graded rounds, views of an inbox, {@code above}, a lead-in, and decisions without
 *     validity. Those have a stream of draws of their own
 */
public record RandomProtocol(int seed, boolean extras) implements Protocol<RandomProtocol.Memory> {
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

    public RandomProtocol(int seed) {
        this(seed, false);
    }

    @Override
    public String name() {
        return (extras ? "random-extra-" : "random-") + seed;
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
        Extras more = new Extras(extras ? new Random(~seed * 0xD1B54A32D192ED03L) : null);
        Round<Memory> values = values("value", random, more);
        Round<Memory> votes = votes("vote", random, more);
        Part.Decision<Memory> decision =
                Part.decide(self -> self.mark() == Mark.DECIDES ? OptionalInt.of(self.value()) : OptionalInt.empty());
        Part<Memory> decide = more.oneIn(4) ? decision.withoutValidity() : decision;
        Part<Memory> forget = Part.change(self -> start(self.value()));
        if (!more.oneIn(3)) {
            return Program.repeating(values, votes, decide, forget);
        }
        Round<Memory> opening = values("opening", random, more);
        Program<Memory> leadIn = more.oneIn(2)
                ? Program.once(opening)
                : Program.once(opening, votes("first vote", random, more), decision);
        return leadIn.thenRepeating(forget, values, votes, decide);
    }

    /** Draws the extras, or none without a stream. */
    private record Extras(Random random) {
        boolean oneIn(int cases) {
            return random != null && random.nextInt(cases) == 0;
        }

        /** The inbox itself, or one of the views that can differ from it. */
        UnaryOperator<Inbox> view(Delivery delivery) {
            if (delivery == Delivery.GRADED && oneIn(2)) {
                return oneIn(3) ? heard -> heard.likely().withoutEquivocators() : Inbox::likely;
            }
            return delivery == Delivery.PLAIN && oneIn(2) ? Inbox::withoutEquivocators : heard -> heard;
        }

        /** The same question, or one by {@code above}, put to a view. */
        BiPredicate<Inbox, Message> vary(Delivery delivery, BiPredicate<Inbox, Message> question) {
            UnaryOperator<Inbox> view = view(delivery);
            if (oneIn(4)) {
                Share share = oneIn(2) ? Share.HALF : Share.TWO_THIRDS;
                return (heard, message) ->
                        view.apply(heard).above(share, message.kind()).equals(OptionalInt.of(message.value()));
            }
            return (heard, message) -> question.test(view.apply(heard), message);
        }
    }

    private static Round<Memory> values(String name, Random random, Extras more) {
        BiPredicate<Inbox, Message> threshold = threshold(random);
        boolean followsTheMore = random.nextInt(3) == 0;
        Delivery delivery = delivery(random, more, true);
        BiPredicate<Inbox, Message> enough = more.vary(delivery, threshold);
        UnaryOperator<Inbox> view = more.view(delivery);
        return round(delivery, name, self -> Message.value(self.value())).reacting((self, heard) -> {
            for (int value = 0; value <= 1; value++) {
                if (enough.test(heard, Message.value(value))) {
                    return becomes(value, Mark.BACKS);
                }
            }
            boolean turns = followsTheMore
                    && view.apply(heard)
                            .moreOften(Message.value(1 - self.value())::equals, Message.value(self.value())::equals);
            return becomes(turns ? 1 - self.value() : self.value(), Mark.UNSURE);
        });
    }

    private static Round<Memory> votes(String name, Random random, Extras more) {
        FallBack fallBack = FallBack.values()[random.nextInt(4) == 0 ? random.nextInt(2) : 2 + random.nextInt(2)];
        BiPredicate<Inbox, Message> forDeciding = threshold(random);
        BiPredicate<Inbox, Message> forHolding = switch (random.nextInt(8)) {
            case 0 -> (heard, message) -> heard.any(message::equals);
            case 1, 2 ->
                (heard, message) -> heard.moreOften(message::equals, Message.commit(1 - message.value())::equals);
            default -> threshold(random);
        };
        boolean elects = fallBack == FallBack.LEADERS_VALUE || fallBack == FallBack.LEADERS_COIN;
        Delivery delivery = delivery(random, more, !elects);
        BiPredicate<Inbox, Message> decisive = more.vary(delivery, forDeciding);
        BiPredicate<Inbox, Message> telling = more.vary(delivery, forHolding);
        UnaryOperator<Inbox> view = more.view(delivery);
        Round.Builder<Memory> round = round(
                delivery,
                name,
                self -> self.mark() == Mark.BACKS
                        ? Message.commit(self.value())
                        : Message.value(fallBack == FallBack.LEADERS_COIN ? self.coin() : self.value()));
        if (random.nextBoolean()) {
            round.forging(Message::commit, Message::value);
        }
        if (fallBack == FallBack.OWN_COIN || fallBack == FallBack.LEADERS_COIN) {
            round.tossing((self, coin) -> new Memory(self.value(), self.mark(), coin));
        }
        if (elects) {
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
                            view.apply(heard).fromLeader().stream()
                                    .filter(message -> MESSAGES.contains(message)
                                            && message.kind().hasValue())
                                    .mapToInt(Message::value)
                                    .findFirst()
                                    .orElse(self.value());
                    },
                    Mark.UNSURE);
        });
    }

    private static Delivery delivery(Random random, Extras more, boolean mayBeGraded) {
        boolean plain = random.nextInt(4) == 0;
        if (mayBeGraded && more.oneIn(2)) {
            return Delivery.GRADED;
        }
        return plain || more.oneIn(4) ? Delivery.PLAIN : Delivery.SIMULATED;
    }

    private static Round.Builder<Memory> round(Delivery delivery, String name, Function<Memory, Message> send) {
        return switch (delivery) {
            case PLAIN -> Round.plain(name, send);
            case GRADED -> Round.graded(name, send);
            default -> Round.simulated(name, send);
        };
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
