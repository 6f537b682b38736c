package dev.rollcall.core.model;

import dev.rollcall.core.model.Message.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one processor received in one round: each message with those who sent it. This is all that an algorithm learns
 * of the other processors. Immutable, and sorted by message.
 */
public final class Heard {
    public static final Heard NOTHING = new Heard(new Message[0], new ProcessorSet[0], ProcessorSet.EMPTY, null);

    private final Message[] messages;
    private final ProcessorSet[] senders;
    private final ProcessorSet heardOf;
    private final @Nullable Heard likely;

    /** 0 until it is asked for. */
    private int hash;

    private Heard(Message[] messages, ProcessorSet[] senders, ProcessorSet heardOf, @Nullable Heard likely) {
        this.messages = messages;
        this.senders = senders;
        this.heardOf = heardOf;
        this.likely = likely;
    }

    /** A strict majority: more than half of those that the receiver hears of. */
    public static boolean isMajority(int count, int heardOf) {
        return Share.HALF.isExceededBy(count, heardOf);
    }

    /** Everyone from whom anything at all arrived, {@code lambda} and junk included. */
    public ProcessorSet heardOf() {
        return heardOf;
    }

    /** The likely messages, if these are the deliveries of a graded round, and otherwise null. */
    public @Nullable Heard likely() {
        return likely;
    }

    /** These as the deliveries of a graded round. */
    public Heard withLikely(Heard likelyMessages) {
        return new Heard(messages, senders, heardOf, likelyMessages);
    }

    /** What a view of the inbox has. */
    public Heard through(Lens lens) {
        if (lens == Lens.WITHOUT_EQUIVOCATORS) {
            ProcessorSet equivocators = equivocators();
            return equivocators.isEmpty() ? this : restrictedTo(heardOf.minus(equivocators));
        }
        if (likely == null) {
            throw new IllegalStateException(
                    "a rule asks for likely messages, which only the inbox of a graded round has");
        }
        return likely;
    }

    /** Those who sent two different messages. */
    public ProcessorSet equivocators() {
        ProcessorSet equivocators = ProcessorSet.EMPTY;
        ProcessorSet seen = ProcessorSet.EMPTY;
        for (int index = someSentSeveral() ? 0 : senders.length; index < senders.length; index++) {
            equivocators = equivocators.union(seen.intersect(senders[index]));
            seen = seen.union(senders[index]);
        }
        return equivocators;
    }

    /** How many processors sent a message that passes the test. One that sent several counts once. */
    public int count(Predicate<Message> test) {
        int count = 0;
        SetUnion passing = someSentSeveral() ? new SetUnion() : null;
        for (int index = 0; index < messages.length; index++) {
            if (test.test(messages[index])) {
                count += senders[index].size();
                if (passing != null) {
                    passing.add(senders[index]);
                }
            }
        }
        return passing == null ? count : passing.size();
    }

    private boolean someSentSeveral() {
        int sent = 0;
        for (ProcessorSet some : senders) {
            sent += some.size();
        }
        return sent != heardOf.size();
    }

    /** The smallest value that more than this share of those heard of sent in a message of this kind. */
    public OptionalInt above(Share share, Kind kind) {
        for (int index = 0; index < messages.length; index++) {
            if (messages[index].kind() == kind && share.isExceededBy(senders[index].size(), heardOf.size())) {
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

    /** What one sender sent, in ascending order. */
    public List<Message> messagesFrom(int sender) {
        List<Message> sent = new ArrayList<>(2);
        for (int index = 0; index < messages.length; index++) {
            if (senders[index].contains(sender)) {
                sent.add(messages[index]);
            }
        }
        return sent;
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
        if (message.kind() == Kind.JUNK) {
            // A protocol's own messages are ordered by their texts, which are slow to make.
            for (int index = 0; index < size; index++) {
                if (sorted[index].equals(message)) {
                    return index;
                }
            }
        }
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

    /** These deliveries, and {@code message} from each of {@code from}. */
    public Heard with(ProcessorSet from, Message message) {
        return new Builder(this).add(from, message).build();
    }

    /** This and the other together. It has likely messages if both have. */
    public Heard union(Heard other) {
        Heard both = other.size() == 0
                ? new Heard(messages, senders, heardOf, null)
                : new Builder(this).addAll(other).build();
        return likely == null || other.likely == null ? both : both.withLikely(likely.union(other.likely));
    }

    /** The part of this that came from {@code from}. */
    public Heard restrictedTo(ProcessorSet from) {
        Builder part = new Builder();
        for (int index = 0; index < messages.length; index++) {
            part.add(senders[index].intersect(from), messages[index]);
        }
        return likely == null ? part.build() : part.build().withLikely(likely.restrictedTo(from));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Heard heard
                        && Arrays.equals(messages, heard.messages)
                        && Arrays.equals(senders, heard.senders)
                        && Objects.equals(likely, heard.likely));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = 31 * Arrays.hashCode(messages) + Arrays.hashCode(senders) + 961 * Objects.hashCode(likely);
            hash = known;
        }
        return known;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("; ").setEmptyValue("nothing");
        for (int index = 0; index < messages.length; index++) {
            text.add(messages[index] + " from " + senders[index]);
        }
        return likely == null ? text.toString() : text + "; likely: " + likely;
    }

    /** Collects messages in any order. */
    public static final class Builder {
        /** Up to this many unions cost less than a set that can change. */
        private static final int FEW_UNIONS = 4;

        private Message[] messages;
        private ProcessorSet[] senders;

        /** Further senders of each message, once there have been many unions. */
        private @Nullable SetUnion @Nullable [] more;

        private int size;
        private int unions;

        /** Whether a heard has taken the arrays, so that they must be copied before they change. */
        private boolean shared;

        public Builder() {
            this(2);
        }

        /** With room for this many different messages. An exact guess saves a copy. */
        public Builder(int expected) {
            messages = new Message[expected];
            senders = new ProcessorSet[expected];
        }

        public Builder(Heard start) {
            size = start.size();
            messages = start.messages;
            senders = start.senders;
            shared = true;
        }

        public Builder add(ProcessorSet from, Message message) {
            if (from.isEmpty()) {
                return this;
            }
            // Messages mostly come in order.
            int found =
                    size > 8 && messages[size - 1].compareTo(message) < 0 ? -size - 1 : search(messages, size, message);
            if (found >= 0) {
                join(found, from);
            } else {
                insert(-found - 1, from, message);
            }
            return this;
        }

        /** Adds the deliveries of another. */
        public Builder addAll(Heard heard) {
            for (int index = 0; index < heard.size(); index++) {
                add(heard.senders[index], heard.messages[index]);
            }
            return this;
        }

        private void join(int index, ProcessorSet from) {
            if (shared) {
                resize(size);
            }
            if (++unions <= FEW_UNIONS) {
                senders[index] = senders[index].union(from);
                return;
            }
            if (more == null) {
                more = new SetUnion[messages.length];
            }
            SetUnion union = more[index];
            if (union == null) {
                union = new SetUnion();
                more[index] = union;
            }
            union.add(from);
        }

        private void insert(int place, ProcessorSet from, Message message) {
            if (shared || size == messages.length) {
                resize(size + 1 + size / 4);
            }
            for (int index = size++; index > place; index--) {
                messages[index] = messages[index - 1];
                senders[index] = senders[index - 1];
            }
            if (more != null) {
                System.arraycopy(more, place, more, place + 1, size - 1 - place);
                more[place] = null;
            }
            messages[place] = message;
            senders[place] = from;
        }

        private void resize(int length) {
            Message[] moreMessages = new Message[length];
            ProcessorSet[] moreSenders = new ProcessorSet[length];
            System.arraycopy(messages, 0, moreMessages, 0, size);
            System.arraycopy(senders, 0, moreSenders, 0, size);
            messages = moreMessages;
            senders = moreSenders;
            more = more == null ? null : Arrays.copyOf(more, length);
            shared = false;
        }

        public Heard build() {
            for (int index = 0; more != null && index < size; index++) {
                SetUnion union = more[index];
                if (union != null) {
                    senders[index] = union.add(senders[index]).toSet();
                }
            }
            more = null;
            if (size < messages.length) {
                resize(size);
            }
            shared = true;
            return new Heard(messages, senders, ProcessorSet.unionOf(senders), null);
        }
    }
}
