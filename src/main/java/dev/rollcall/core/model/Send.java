package dev.rollcall.core.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Messages from each of a set of senders to each of a set of receivers. Addressing sets is what lets the cost of a round
 * follow the adversary's choices instead of the number of links.
 *
 * @param about the processors that claims or relays are about; otherwise empty
 */
public record Send(ProcessorSet from, ProcessorSet to, Form form, ProcessorSet about, Message message) {
    /** What sender x puts on its links in round r. */
    public enum Form {
        /** The message m itself. */
        AS_IS(0),
        /** {@code <x,r,m>}. */
        SIGNED(0),
        /** {@code <x,r,<q,r-1,m>>} for each q that it is about. For a {@link Step#CLAIM} only. */
        CLAIM(1),
        /** {@code <x,r,<q,r-2,m>>} for each q that it is about. For a {@link Step#RELAY} only. */
        RELAY(2);

        private final int age;

        Form(int age) {
            this.age = age;
        }

        /** Whether it passes on what others signed. */
        public boolean passesOn() {
            return age > 0;
        }

        /** The round for which they signed that, if it is passed on in this one. */
        public int signedFor(int round) {
            return round - age;
        }
    }

    public static Send asIs(ProcessorSet from, ProcessorSet to, Message message) {
        return new Send(from, to, Form.AS_IS, ProcessorSet.EMPTY, message);
    }

    public static Send signed(ProcessorSet from, ProcessorSet to, Message message) {
        return new Send(from, to, Form.SIGNED, ProcessorSet.EMPTY, message);
    }

    public static Send claim(ProcessorSet from, ProcessorSet to, ProcessorSet about, Message message) {
        return new Send(from, to, Form.CLAIM, about, message);
    }

    public static Send relay(ProcessorSet from, ProcessorSet to, ProcessorSet about, Message message) {
        return new Send(from, to, Form.RELAY, about, message);
    }

    /** Whether this puts nothing on any link. */
    public boolean isEmpty() {
        return from.isEmpty() || to.isEmpty() || (form.passesOn() && about.isEmpty());
    }

    /** The part that is {@code <x,round,m>} on x's own link, as a {@link Form#SIGNED} send; null if there is none. */
    public @Nullable Send signedOnOwnLink(int round) {
        if (form == Form.SIGNED) {
            return this;
        }
        if (form == Form.AS_IS
                && message instanceof Signed signed
                && signed.round() == round
                && from.contains(signed.signer())) {
            return signed(ProcessorSet.of(signed.signer()), to, signed.content());
        }
        return null;
    }

    /** The part that is a claim or a relay, whichever counts in this step, written in that form; null if there is none. */
    public @Nullable Send passedOn(Step step, int round) {
        if (form == step.form()) {
            return this;
        }
        Send own = signedOnOwnLink(round);
        if (own != null
                && own.message instanceof Signed inner
                && inner.round() == step.form().signedFor(round)) {
            return new Send(own.from, to, step.form(), ProcessorSet.of(inner.signer()), inner.content());
        }
        return null;
    }

    /** Whether one of this send's messages, from any of its senders, is {@code signed}. */
    public boolean carries(Signed signed, int round) {
        if (form == Form.AS_IS) {
            return message.equals(signed);
        }
        if (signed.round() != round || !from.contains(signed.signer())) {
            return false;
        }
        if (form == Form.SIGNED) {
            return message.equals(signed.content());
        }
        return signed.content() instanceof Signed inner
                && inner.round() == form.signedFor(round)
                && about.contains(inner.signer())
                && message.equals(inner.content());
    }

    /** The messages of one sender, written out. */
    public List<Message> messagesOf(int sender, int round) {
        return switch (form) {
            case AS_IS -> List.of(message);
            case SIGNED -> List.of(new Signed(sender, round, message));
            case CLAIM, RELAY ->
                Arrays.stream(about.toArray())
                        .<Message>mapToObj(subject ->
                                new Signed(sender, round, new Signed(subject, form.signedFor(round), message)))
                        .toList();
        };
    }
}
