package dev.rollcall.core.model;

/** A message of the model: plain, such as {@code commit(7)}, or signed, as {@code <p,r,m>}. */
public sealed interface Message extends Comparable<Message> permits Message.Plain, Signed {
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

    Kind kind();

    /** The value carried; 0 for a kind that has none. */
    int value();

    static Message value(int value) {
        return new Plain(Kind.VALUE, value);
    }

    static Message proposeCommit(int value) {
        return new Plain(Kind.PROPOSE_COMMIT, value);
    }

    static Message commit(int value) {
        return new Plain(Kind.COMMIT, value);
    }

    static Message adopt(int value) {
        return new Plain(Kind.ADOPT, value);
    }

    static Message noCommit() {
        return Plain.NO_COMMIT;
    }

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
        return new MessageReader(text).read();
    }

    /** Orders by kind, then by value, so that the first match in a sorted list has the smallest value. */
    @Override
    default int compareTo(Message other) {
        if (this instanceof Signed left && other instanceof Signed right) {
            return Signed.compare(left, right);
        }
        int byKind = kind().compareTo(other.kind());
        return byKind != 0 ? byKind : Integer.compare(value(), other.value());
    }

    /** A message without a signature. */
    record Plain(Kind kind, int value) implements Message {
        private static final Plain NO_COMMIT = new Plain(Kind.NO_COMMIT, 0);
        private static final Plain JUNK = new Plain(Kind.JUNK, 0);
        private static final Plain LAMBDA = new Plain(Kind.LAMBDA, 0);

        public Plain {
            if (kind == Kind.SIGNED || value < 0 || (value != 0 && !kind.hasValue())) {
                throw new IllegalArgumentException("there is no plain message " + kind + " with value " + value);
            }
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
