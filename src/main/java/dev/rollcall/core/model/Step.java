package dev.rollcall.core.model;

/** How the messages of a round are written and read. */
public enum Step {
    /** The first round of a simulated round: everyone signs its message. */
    SIGN,
    /** The second round of a simulated round: everyone passes on what was signed. */
    CLAIM,
    /** An IIAB round of unsigned messages. */
    PLAIN,
    /** A round of the no-equivocation model itself. */
    NATIVE,
    /** One of rounds 1 to N of the deterministic conciliator. */
    CHAIN;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
