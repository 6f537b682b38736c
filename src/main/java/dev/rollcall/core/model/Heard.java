package dev.rollcall.core.model;

import dev.rollcall.core.model.Message.Kind;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What one processor received in one round: each message with those who sent it. This is all that an algorithm learns
 * of the other processors. Immutable, and sorted by message.
 */
public final class Heard {
    public static final Heard NOTHING = new Heard(new Message[0], new ProcessorSet[0], ProcessorSet.EMPTY);

    private final Message[] messages;
    private final ProcessorSet[] senders;
    private final ProcessorSet heardOf;

    private Heard(Message[] messages, ProcessorSet[] senders, ProcessorSet heardOf) {
        this.messages = messages;
        this.senders = senders;
        this.heardOf = heardOf;
    }

    /** A strict majority: more than half of those that the receiver hears of. */
    public static boolean isMajority(int count, int heardOf) {
        return 2 * count > heardOf;
    }

    /** Everyone from whom anything at all arrived, {@code lambda} and junk included. */
    public ProcessorSet heardOf() {
        return heardOf;
    }

    /** The smallest value that a majority sent in a message of this kind. */
    public OptionalInt majority(Kind kind) {
        for (int index = 0; index < messages.length; index++) {
            if (messages[index].kind() == kind && isMajority(senders[index].size(), heardOf.size())) {
                return OptionalInt.of(messages[index].value());
            }
        }
        return OptionalInt.empty();
    }

    /** The value sent in a message of this kind at least once, and more often than each other value. */
    public OptionalInt plurality(Kind kind) {
        OptionalInt leading = OptionalInt.empty();
        int most = 0;
        for (int index = 0; index < messages.length; index++) {
            int count = senders[index].size();
            if (messages[index].kind() == kind && count >= most) {
                leading = count > most ? OptionalInt.of(messages[index].value()) : OptionalInt.empty();
                most = count;
            }
        }
        return leading;
    }

    /** The smallest value that {@code sender} sent in a message of either kind. */
    public OptionalInt valueFrom(int sender, Kind kind, Kind otherKind) {
        OptionalInt smallest = OptionalInt.empty();
        for (int index = 0; index < messages.length; index++) {
            Message message = messages[index];
            if ((message.kind() == kind || message.kind() == otherKind)
                    && senders[index].contains(sender)
                    && (smallest.isEmpty() || message.value() < smallest.getAsInt())) {
                smallest = OptionalInt.of(message.value());
            }
        }
        return smallest;
    }

    /** How many different messages arrived. */
    public int size() {
        return messages.length;
    }

    public Message message(int index) {
        return messages[index];
    }

    public ProcessorSet senders(int index) {
        return senders[index];
    }

    public ProcessorSet sendersOf(Message message) {
        int index = search(messages, messages.length, message);
        return index < 0 ? ProcessorSet.EMPTY : senders[index];
    }

    /**
     * Like {@link Arrays#binarySearch}, whose cast to Comparable makes threads contend on JDK 17: a class remembers
     * one interface that it was cast to, and each cast to another overwrites it.
     */
    private static int search(Message[] sorted, int size, Message message) {
        int low = 0;
        int high = size - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = sorted[middle].compareTo(message);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    /** This, and {@code message} from each of {@code from}. */
    public Heard with(ProcessorSet from, Message message) {
        return new Builder(this).add(from, message).build();
    }

    /** The part of this that came from {@code from}. */
    public Heard restrictedTo(ProcessorSet from) {
        Builder part = new Builder();
        for (int index = 0; index < messages.length; index++) {
            part.add(senders[index].intersect(from), messages[index]);
        }
        return part.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Heard heard
                && Arrays.equals(messages, heard.messages)
                && Arrays.equals(senders, heard.senders);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(messages) + Arrays.hashCode(senders);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("; ").setEmptyValue("nothing");
        for (int index = 0; index < messages.length; index++) {
            text.add(messages[index] + " from " + senders[index]);
        }
        return text.toString();
    }

    /** Collects messages in any order. */
    public static final class Builder {
        private Message[] messages;
        private ProcessorSet[] senders;
        private ProcessorSet heardOf;
        private int size;

        public Builder() {
            messages = new Message[3];
            senders = new ProcessorSet[3];
            heardOf = ProcessorSet.EMPTY;
        }

        public Builder(Heard start) {
            size = start.size();
            messages = Arrays.copyOf(start.messages, size + 3);
            senders = Arrays.copyOf(start.senders, size + 3);
            heardOf = start.heardOf;
        }

        public Builder add(ProcessorSet from, Message message) {
            if (from.isEmpty()) {
                return this;
            }
            heardOf = heardOf.union(from);
            int found = search(messages, size, message);
            if (found >= 0) {
                senders[found] = senders[found].union(from);
                return this;
            }
            if (size == messages.length) {
                messages = Arrays.copyOf(messages, 2 * size);
                senders = Arrays.copyOf(senders, 2 * size);
            }
            int index = size++;
            for (; index > -found - 1; index--) {
                messages[index] = messages[index - 1];
                senders[index] = senders[index - 1];
            }
            messages[index] = message;
            senders[index] = from;
            return this;
        }

        public Heard build() {
            return new Heard(Arrays.copyOf(messages, size), Arrays.copyOf(senders, size), heardOf);
        }
    }
}
