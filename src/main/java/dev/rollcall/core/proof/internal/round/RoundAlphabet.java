package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The messages that can arrive in a round, numbered. A set of them, such as what one link carries, is written as bits.
 *
 * @param messages those that can be sent and, last, {@code lambda} if the round is simulated
 */
public record RoundAlphabet(List<Message> messages, boolean simulated) {
    /** A link of a plain round carries any set of messages, and those sets are enumerated. */
    private static final int MOST_PLAIN = 16;

    private static final int MOST_SIMULATED = Long.SIZE - 2;

    static RoundAlphabet of(Collection<Message> sayable, boolean simulated) {
        int most = simulated ? MOST_SIMULATED : MOST_PLAIN;
        if (sayable.size() > most) {
            throw new Budget.Exhausted("one round has more than " + most + " different messages");
        }
        List<Message> all = new ArrayList<>(sayable);
        if (simulated) {
            all.add(Message.lambda());
        }
        return new RoundAlphabet(List.copyOf(all), simulated);
    }

    /** Those that can be sent, which are all but {@code lambda}. */
    public List<Message> sayable() {
        return simulated ? messages.subList(0, messages.size() - 1) : messages;
    }

    /** The same, with another message under the number of junk. */
    RoundAlphabet withJunkAs(Message other) {
        return new RoundAlphabet(
                messages.stream()
                        .map(message -> message.equals(Message.junk()) ? other : message)
                        .toList(),
                simulated);
    }

    long all() {
        return (1L << messages.size()) - 1;
    }

    long those(Predicate<Message> test) {
        long bits = 0;
        for (int number = 0; number < messages.size(); number++) {
            bits |= test.test(messages.get(number)) ? 1L << number : 0;
        }
        return bits;
    }

    public long only(Message message) {
        return 1L << messages.indexOf(message);
    }

    /** In ascending order, as an inbox lists them. */
    public List<Message> in(long bits) {
        return BitSet.valueOf(new long[] {bits}).stream()
                .mapToObj(messages::get)
                .sorted()
                .toList();
    }

    /** How many different things a link can carry. */
    int links() {
        return simulated ? messages.size() + 1 : 1 << messages.size();
    }

    /** One of them. The first is nothing. */
    long link(int number) {
        return simulated && number > 0 ? 1L << (number - 1) : number;
    }

    /** A set of messages as part of an unknown's name. A text that SMT-LIB cannot quote gives way to a number. */
    String label(long bits) {
        List<String> labels = IntStream.range(0, messages.size())
                .filter(number -> (bits >> number & 1) != 0)
                .mapToObj(number -> {
                    String text = messages.get(number).toString();
                    return text.matches("[\\w(),.-]+") ? text : "#" + number;
                })
                .toList();
        return "{" + String.join(" ", labels) + "}";
    }
}
