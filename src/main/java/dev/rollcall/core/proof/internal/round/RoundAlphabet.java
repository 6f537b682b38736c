package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The messages that can arrive in a round, numbered. A set of them is written as bits.
 *
 * @param messages those that can be sent and, last, {@code lambda} if the delivery has it
 */
public record RoundAlphabet(List<Message> messages) {
    /** Those that can be sent, which are all but {@code lambda}. */
    public List<Message> sayable() {
        return messages.contains(Message.lambda()) ? messages.subList(0, messages.size() - 1) : messages;
    }

    /** The same, with another message under the number of junk. If it has a number of its own, junk gets that. */
    RoundAlphabet withJunkAs(Message other) {
        return new RoundAlphabet(messages.stream()
                .map(message ->
                        message.equals(Message.junk()) ? other : message.equals(other) ? Message.junk() : message)
                .toList());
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

    long only(Message message) {
        return 1L << messages.indexOf(message);
    }

    /** In ascending order, as an inbox lists them. */
    List<Message> in(long bits) {
        return numbers(bits).mapToObj(messages::get).sorted().toList();
    }

    /** A set of messages as part of an unknown's name. */
    String label(long bits) {
        return numbers(bits)
                .mapToObj(number -> quotable(messages.get(number).toString(), number))
                .collect(Collectors.joining(" ", "{", "}"));
    }

    /** A text that SMT-LIB cannot quote, or that could be taken for two, gives way to a number. */
    static String quotable(String text, int number) {
        return text.matches("[\\w(),.-]+") ? text : "#" + number;
    }

    private static IntStream numbers(long bits) {
        return BitSet.valueOf(new long[] {bits}).stream();
    }
}
