package dev.rollcall.core.model;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A message of the model: plain, such as {@code commit(7)}, or signed, as {@code <p,r,m>}. */
public sealed interface Message extends Comparable<Message> permits Message.Plain, Message.Own, Signed {
    /** How deep signatures may nest in a message that is read from text. */
    int MAX_DEPTH = 1_024;

    /** What a message says, apart from its value. The order is part of every digest: add at the end only. */
    enum Kind {
        VALUE,
        PROPOSE_COMMIT,
        COMMIT,
        ADOPT,
        NO_COMMIT,
        JUNK,
        LAMBDA,
        SIGNED;

        public boolean hasValue() {
            return compareTo(ADOPT) <= 0;
        }

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** What it says, apart from its value. */
    Kind kind();

    /** The value carried; 0 for a kind that has none. */
    int value();

    /** A bare value, such as {@code 7}. */
    static Message value(int value) {
        return Plain.of(Kind.VALUE, Plain.VALUES, value);
    }

    /** {@code propose-commit(v)}. */
    static Message proposeCommit(int value) {
        return Plain.of(Kind.PROPOSE_COMMIT, Plain.PROPOSALS, value);
    }

    /** {@code commit(v)}. */
    static Message commit(int value) {
        return Plain.of(Kind.COMMIT, Plain.COMMITS, value);
    }

    /** {@code adopt(v)}. */
    static Message adopt(int value) {
        return Plain.of(Kind.ADOPT, Plain.ADOPTS, value);
    }

    /** {@code no-commit}, which carries no value. */
    static Message noCommit() {
        return Plain.NO_COMMIT;
    }

    /** A message that means nothing, and only makes its sender heard of. */
    static Message junk() {
        return Plain.JUNK;
    }

    /** The failure notice of the no-equivocation model: its sender is heard of, and votes for nothing. */
    static Message lambda() {
        return Plain.LAMBDA;
    }

    /**
     * Reads the form that {@code toString} writes.
     *
     * @throws IllegalArgumentException saying what was expected, and where
     */
    static Message parse(String text) {
        return parse(text, (term, numbers) -> Optional.empty());
    }

    /** Also reads a protocol's own messages, which {@code own} finds from a text and the numbers in it. */
    static Message parse(String text, BiFunction<String, int[], Optional<Message>> own) {
        return new MessageReader(text, own).read();
    }

    /** Orders by kind, then by value, so that the first match in a sorted list has the smallest value. */
    @Override
    default int compareTo(Message other) {
        if (this instanceof Signed left && other instanceof Signed right) {
            return Signed.compare(left, right);
        }
        int byKind = kind().compareTo(other.kind());
        if (byKind == 0 && kind() == Kind.JUNK) {
            if (equals(other)) {
                return 0;
            }
            int byText = toString().compareTo(other.toString());
            if (byText == 0) {
                throw new SameTextException(this, other);
            }
            return byText;
        }
        return byKind != 0 ? byKind : Integer.compare(value(), other.value());
    }

    /**
     * A message that a protocol defines for itself: a record whose {@code toString} is its text in traces and scripts,
     * such as {@code vote(none,1)}. That is a word with any arguments in brackets, and differs between unequal
     * messages. To the rules of other protocols it is junk.
     */
    non-sealed interface Own extends Message {
        /** Whether a script can hold a message with this text. */
        static boolean isText(String text) {
            return MessageReader.TERM.matcher(text).matches();
        }

        @Override
        default Kind kind() {
            return Kind.JUNK;
        }

        @Override
        default int value() {
            return 0;
        }
    }

    /** A message without a signature. */
    record Plain(Kind kind, int value) implements Message {
        private static final Plain NO_COMMIT = new Plain(Kind.NO_COMMIT, 0);
        private static final Plain JUNK = new Plain(Kind.JUNK, 0);
        private static final Plain LAMBDA = new Plain(Kind.LAMBDA, 0);

        // Nearly all trials use small values only, and then allocate no message.
        private static final Plain[] VALUES = small(Kind.VALUE);
        private static final Plain[] PROPOSALS = small(Kind.PROPOSE_COMMIT);
        private static final Plain[] COMMITS = small(Kind.COMMIT);
        private static final Plain[] ADOPTS = small(Kind.ADOPT);

        public Plain {
            if (kind == Kind.SIGNED || value < 0 || (value != 0 && !kind.hasValue())) {
                throw new IllegalArgumentException("there is no plain message " + kind + " with value " + value);
            }
        }

        private static Plain[] small(Kind kind) {
            return IntStream.range(0, 16)
                    .mapToObj(value -> new Plain(kind, value))
                    .toArray(Plain[]::new);
        }

        private static Plain of(Kind kind, Plain[] small, int value) {
            return value >= 0 && value < small.length ? small[value] : new Plain(kind, value);
        }

        @Override
        public String toString() {
            if (kind == Kind.VALUE) {
                return Integer.toString(value);
            }
            return kind.hasValue() ? kind + "(" + value + ")" : kind.toString();
        }
    }
}
