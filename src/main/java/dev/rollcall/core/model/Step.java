package dev.rollcall.core.model;

/** How the messages of a round are written and read. */
public enum Step {
    /** The first round of a simulated or graded round: everyone signs its message. */
    SIGN(Send.Form.SIGNED),
    /** The second: everyone passes on what was signed for it. */
    CLAIM(Send.Form.CLAIM),
    /** An IIAB round of unsigned messages. */
    PLAIN(Send.Form.AS_IS),
    /** A round of the no-equivocation model itself. */
    NATIVE(Send.Form.AS_IS),
    /** One of rounds 1 to N of the deterministic conciliator. */
    CHAIN(Send.Form.SIGNED),
    /** The third round of a graded round: everyone passes on what was claimed to it. */
    RELAY(Send.Form.RELAY);

    private final Send.Form form;

    Step(Send.Form form) {
        this.form = form;
    }

    /** How the well-behaved write their messages. */
    public Send.Form form() {
        return form;
    }

    /** Whether they sign a message of their own, or a chain. */
    public boolean signs() {
        return form == Send.Form.SIGNED;
    }

    /** Whether the adversary itself puts {@code lambda} on a link, and has to wherever its one message does not go. */
    public boolean sendsLambda() {
        return this == NATIVE;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
