package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The messages that can arrive in one round, numbered. What one link carries is a set of them, written as bits. */
public final class Alphabet {
    private static final int MOST_MESSAGES = Long.SIZE - 2;
    private static final int BYTES_PER_OPTIONS = 160;

    private final List<Message> sendable;
    private final List<Message> all;
    private final Budget budget;
    private final Map<List<List<Message>>, LinkOptions> options = new HashMap<>();

    /**
     * An alphabet.
     *
     * @param sendable what a sender can say, each once
     * @param lambda whether a delivery can fail
     */
    Alphabet(List<Message> sendable, boolean lambda, Budget budget) {
        if (sendable.size() > MOST_MESSAGES) {
            throw new Budget.Exhausted("one round has more than " + MOST_MESSAGES + " different messages");
        }
        this.sendable = List.copyOf(sendable);
        this.all = lambda
                ? Stream.concat(sendable.stream(), Stream.of(Message.lambda())).toList()
                : this.sendable;
        this.budget = budget;
    }

    List<Message> sendable() {
        return sendable;
    }

    public int numberOf(Message message) {
        return all.indexOf(message);
    }

    Message message(int number) {
        return all.get(number);
    }

    /** The messages that pass a test. */
    long those(Predicate<Message> test) {
        long bits = 0;
        for (int number = 0; number < all.size(); number++) {
            bits |= test.test(all.get(number)) ? 1L << number : 0;
        }
        return bits;
    }

    /** What a link carries. */
    List<Message> messagesOn(long link) {
        return BitSet.valueOf(new long[] {link}).stream().mapToObj(all::get).toList();
    }

    /** The options of a sender that can put any one of these sets of messages on a link. */
    LinkOptions options(List<List<Message>> links) {
        return options.computeIfAbsent(links, unseen -> {
            budget.keep(BYTES_PER_OPTIONS + 8L * links.size());
            return new LinkOptions(
                    options.size(),
                    links.stream().mapToLong(link -> those(link::contains)).toArray());
        });
    }

    /** What a receiver hears if its link from sender q carries {@code links[q - 1]}. */
    Heard heard(long[] links) {
        long[] senders = new long[all.size()];
        for (int sender = 0; sender < links.length; sender++) {
            for (long rest = links[sender]; rest != 0; rest &= rest - 1) {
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
