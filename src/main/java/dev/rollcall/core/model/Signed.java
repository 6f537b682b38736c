package dev.rollcall.core.model;

import org.jspecify.annotations.Nullable;

/**
 * The signed message {@code <signer,round,content>}. Chains nest tens of thousands deep, so nothing here recurses, and
 * this is not a record.
 */
public final class Signed implements Message {
    private final int signer;
    private final int round;
    private final Message content;
    private final int hash;

    public Signed(int signer, int round, Message content) {
        this.signer = signer;
        this.round = round;
        this.content = content;
        this.hash = (content.hashCode() * 1_000_003 + signer) * 8_191 + round;
    }

    public int signer() {
        return signer;
    }

    /** The round signed for, counted from the start of the execution. */
    public int round() {
        return round;
    }

    public Message content() {
        return content;
    }

    @Override
    public Kind kind() {
        return Kind.SIGNED;
    }

    @Override
    public int value() {
        return 0;
    }

    @SuppressWarnings("ReferenceEquality") // Chains share their tails, so this ends most comparisons at once.
    static int compare(Signed first, Signed second) {
        Message left = first;
        Message right = second;
        while (left != right && left instanceof Signed one && right instanceof Signed other) {
            if (one.signer != other.signer) {
                return Integer.compare(one.signer, other.signer);
            }
            if (one.round != other.round) {
                return Integer.compare(one.round, other.round);
            }
            left = one.content;
            right = other.content;
        }
        return left == right ? 0 : left.compareTo(right);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signed signed && hash == signed.hash && compare(this, signed) == 0;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return toString(Integer.MAX_VALUE);
    }

    /** The text form, with "..." in place of all but the innermost and the {@code outermost} signatures. */
    public String toString(int outermost) {
        StringBuilder text = new StringBuilder();
        int shown = 0;
        int depth = 0;
        Message message = this;
        for (; message instanceof Signed signed; message = signed.content, depth++) {
            if (depth < outermost || !(signed.content instanceof Signed)) {
                text.append(depth > outermost ? "..." : "");
                text.append('<')
                        .append(signed.signer)
                        .append(',')
                        .append(signed.round)
                        .append(',');
                shown++;
            }
        }
        return text.append(message).append(">".repeat(shown)).toString();
    }
}
