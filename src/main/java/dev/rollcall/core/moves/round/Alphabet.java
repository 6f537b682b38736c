package dev.rollcall.core.moves.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.protocol.Delivery;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The messages that can arrive in one round, numbered. A set of them is written as bits. So is a {@link Cell}, which is
 * then called a <i>link</i>: it has the bits of its delivered messages, and above them those of its likely ones.
 */
public final class Alphabet {
    private static final int MOST_MESSAGES = Long.SIZE - 2;

    private final List<Message> sendable;
    private final List<Message> all;
    private final Delivery delivery;

    /** With what a sender can say, each once. */
    public Alphabet(List<Message> sendable, Delivery delivery) {
        if (sendable.size() > MOST_MESSAGES) {
            throw new Budget.Exhausted("one round has more than " + MOST_MESSAGES + " different messages");
        }
        this.sendable = List.copyOf(sendable);
        this.all = delivery.hasLambda()
                ? Stream.concat(sendable.stream(), Stream.of(Message.lambda())).toList()
                : this.sendable;
        this.delivery = delivery;
    }

    public Delivery delivery() {
        return delivery;
    }

    public List<Message> sendable() {
        return sendable;
    }

    /** The same, with another message under the number of junk. If it has a number of its own, junk gets that. */
    public Alphabet withJunkAs(Message other) {
        List<Message> swapped = sendable.stream()
                .map(message ->
                        message.equals(Message.junk()) ? other : message.equals(other) ? Message.junk() : message)
                .toList();
        return new Alphabet(swapped, delivery);
    }

    public int numberOf(Message message) {
        return all.indexOf(message);
    }

    Message message(int number) {
        return all.get(number);
    }

    /** The set of all messages, with {@code lambda} if the delivery has it. */
    public long every() {
        return (1L << all.size()) - 1;
    }

    public long only(Message message) {
        return 1L << numberOf(message);
    }

    /** The messages that pass a test. */
    public long those(Predicate<Message> test) {
        long bits = 0;
        for (int number = 0; number < all.size(); number++) {
            bits |= test.test(all.get(number)) ? 1L << number : 0;
        }
        return bits;
    }

    /** What a link carries. */
    public Cell cellOn(long link) {
        return new Cell(messagesIn(delivered(link)), messagesIn(likely(link)));
    }

    public long linkWith(Cell cell) {
        return those(cell.delivered()::contains) | (those(cell.likely()::contains) << all.size());
    }

    public long delivered(long link) {
        return link & every();
    }

    private long likely(long link) {
        return link >>> all.size();
    }

    /** In the order of their numbers. */
    public List<Message> messagesIn(long bits) {
        return BitSet.valueOf(new long[] {bits}).stream().mapToObj(all::get).toList();
    }

    /** What a receiver hears if its link from sender q carries {@code links[q - 1]}. */
    Heard heard(long[] links) {
        Heard heard = heard(links, this::delivered);
        return delivery.hasLikely() ? heard.withLikely(heard(links, this::likely)) : heard;
    }

    private Heard heard(long[] links, LongUnaryOperator part) {
        long[] senders = new long[all.size()];
        for (int sender = 0; sender < links.length; sender++) {
            for (long rest = part.applyAsLong(links[sender]); rest != 0; rest &= rest - 1) {
                senders[Long.numberOfTrailingZeros(rest)] |= 1L << sender;
            }
        }
        Heard.Builder heard = new Heard.Builder();
        for (int number = 0; number < senders.length; number++) {
            if (senders[number] != 0) {
                heard.add(ProcessorSet.ofWords(new long[] {senders[number]}), all.get(number));
            }
        }
        return heard.build();
    }
}
