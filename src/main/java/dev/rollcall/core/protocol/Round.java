package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One exchange of messages: each processor broadcasts, and reacts to what it hears. Start from {@link #plain}, {@link
 * #simulated}, {@link #graded} or {@link #chains}, and end with {@link Builder#reacting}.
 */
public final class Round<S extends State> implements Part<S> {
    /** From a processor's state and what it heard, to its next state. */
    @FunctionalInterface
    public interface Rule<S extends State> {
        /** Must be pure, and must leave {@code self} as it is. */
        Reaction<S> react(S self, Inbox heard);
    }

    /** From a processor's state and its own fair coin, 0 or 1, to the state in which it broadcasts. */
    @FunctionalInterface
    public interface Toss<S extends State> {
        /** The state with the coin in it. */
        S apply(S self, int coin);
    }

    /**
     * How a trace tells a round.
     *
     * @param messages what is broadcast, as a plural noun
     * @param lead the words before a processor's conclusion
     * @param conclusion what to show of a processor's next state
     * @param summary a sentence on the conclusions of all, or an empty text
     */
    public record Wording<S extends State>(
            String messages, String lead, Function<S, Message> conclusion, Function<Tally, String> summary) {}

    private final String name;
    private final Delivery delivery;
    private final int chainRounds;
    private final Function<S, Message> send;
    private final List<IntFunction<Message>> forgeries;
    private final boolean hasOwnMessages;
    private final boolean elects;
    private final @Nullable Toss<S> toss;
    private final Wording<S> wording;
    private final @Nullable Rule<S> rule;

    private Round(Builder<S> round, @Nullable Rule<S> rule) {
        this.name = round.name;
        this.delivery = round.delivery;
        this.chainRounds = round.chainRounds;
        this.send = round.send;
        this.forgeries = round.forgeries;
        this.hasOwnMessages = forgeries.stream().anyMatch(forgery -> forgery.apply(0) instanceof Message.Own);
        this.elects = round.elects;
        this.toss = round.toss;
        this.wording = new Wording<>(round.messages, round.lead, round.conclusion, round.summary);
        this.rule = rule;
    }

    /**
     * One IIAB round, in which an impersonated sender can tell each receiver something else.
     *
     * @param name what a trace shows as its {@code phase}
     * @param send what a processor in some state broadcasts
     */
    public static <S extends State> Builder<S> plain(String name, Function<S, Message> send) {
        return new Builder<>(name, Delivery.PLAIN, 0, send);
    }

    /** As {@link #plain}, but nobody can equivocate. It is {@linkplain Delivery#SIMULATED simulated} in two rounds. */
    public static <S extends State> Builder<S> simulated(String name, Function<S, Message> send) {
        return new Builder<>(name, Delivery.SIMULATED, 0, send);
    }

    /** As {@link #simulated}, with a third round that gives each processor its {@link Inbox#likely} messages. */
    public static <S extends State> Builder<S> graded(String name, Function<S, Message> send) {
        return new Builder<>(name, Delivery.GRADED, 0, send);
    }

    /** {@link Delivery#CHAINS} around each processor's value, for this many rounds; 0 leaves that to the spec. */
    public static <S extends State> Builder<S> chains(String name, int rounds) {
        return new Builder<>(name, Delivery.CHAINS, rounds, self -> Message.value(self.value()));
    }

    /** What traces and errors call it. */
    public String name() {
        return name;
    }

    /** How its messages get to their receivers. */
    public Delivery delivery() {
        return delivery;
    }

    /** The N of chains; 0 if the spec gives it, or for another delivery. */
    public int chainRounds() {
        return chainRounds;
    }

    /** Whether each processor gets a leader in it. */
    public boolean elects() {
        return elects;
    }

    /** Null if no coins are tossed in it. */
    public @Nullable Toss<S> toss() {
        return toss;
    }

    /** Null if the processors output what they deliver. */
    public @Nullable Rule<S> rule() {
        return rule;
    }

    /** How a trace tells it. */
    public Wording<S> wording() {
        return wording;
    }

    /** What a processor in this state broadcasts. */
    public Message messageOf(S self) {
        Message message = send.apply(self);
        if (message instanceof Signed || Message.lambda().equals(message)) {
            throw new IllegalStateException(
                    "the round " + name + " sends " + message + ", which only a delivery can make");
        }
        return message;
    }

    /** Whether some message worth forging is of a type that the protocol defines. */
    public boolean hasOwnMessages() {
        return hasOwnMessages;
    }

    /** The message that counts most for a value. */
    public Message voteFor(int value) {
        return forgeries.get(0).apply(value);
    }

    /** The messages worth forging about these values, each once. Junk stands for all others, and is not among them. */
    public List<Message> forgeable(int... values) {
        Set<Message> messages = new LinkedHashSet<>();
        for (IntFunction<Message> forgery : forgeries) {
            for (int value : values) {
                messages.add(forgery.apply(value));
            }
        }
        return List.copyOf(messages);
    }

    /** A round under construction. */
    public static final class Builder<S extends State> {
        private final String name;
        private final Delivery delivery;
        private final int chainRounds;
        private final Function<S, Message> send;
        private List<IntFunction<Message>> forgeries = List.of(Message::value);
        private boolean elects;
        private @Nullable Toss<S> toss;
        private String messages = "messages";
        private String lead = "It holds";
        private Function<S, Message> conclusion = self -> Message.value(self.value());
        private Function<Tally, String> summary = tally -> "";

        private Builder(String name, Delivery delivery, int chainRounds, Function<S, Message> send) {
            this.name = name;
            this.delivery = delivery;
            this.chainRounds = chainRounds;
            this.send = send;
        }

        /**
         * The messages that the rule tells from junk, each as a function of a value; by default the value itself.
         * The adversaries of trials forge only these, so list them all. The first is the one that counts most for its
         * value.
         */
        @SafeVarargs
        public final Builder<S> forging(IntFunction<Message> vote, IntFunction<Message>... others) {
            forgeries = new ArrayList<>(List.of(vote));
            Collections.addAll(forgeries, others);
            return this;
        }

        /** The oracle gives each processor a leader, whose messages {@link Inbox#fromLeader} has. */
        public Builder<S> electing() {
            elects = true;
            return this;
        }

        /**
         * Each processor tosses a coin before it broadcasts. The adversary sees all coins before it sends, so toss in
         * the round that needs the coin: one that is tossed a round early is shown to the adversary a round early.
         */
        public Builder<S> tossing(Toss<S> toss) {
            this.toss = toss;
            return this;
        }

        /** For traces: "The online processors broadcast their <i>messages</i>." */
        public Builder<S> carrying(String messages) {
            this.messages = messages;
            return this;
        }

        /** For traces: "<i>lead conclusion</i>: reason." By default "It holds" and the value. */
        public Builder<S> concluding(String lead, Function<S, Message> conclusion) {
            this.lead = lead;
            this.conclusion = conclusion;
            return this;
        }

        /** For traces: a sentence on the conclusions of all processors. */
        public Builder<S> summing(Function<Tally, String> summary) {
            this.summary = summary;
            return this;
        }

        /** Ends the round with its rule. */
        public Round<S> reacting(Rule<S> rule) {
            if (delivery.relaysChains() && (elects || toss != null || chainRounds < 0)) {
                throw new IllegalArgumentException("the chains " + name + " cannot elect, toss or last under 0 rounds");
            }
            if (delivery.hasLikely() && elects) {
                throw new IllegalArgumentException(
                        "the graded round " + name + " cannot elect. Give the election a round of its own");
            }
            return new Round<>(this, rule);
        }

        /** In place of a rule: each processor outputs all that it delivers, which tests the simulation on its own. */
        public Round<S> outputtingDeliveries() {
            if (delivery != Delivery.SIMULATED || elects) {
                throw new IllegalArgumentException("only a simulated round without an election can output deliveries");
            }
            return new Round<>(this, null);
        }
    }
}
