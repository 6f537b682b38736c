package dev.rollcall.core.model;

/** An assumption taken away, to show what it is for. */
public enum Weakening {
    /** A simulated round is one plain IIAB round. */
    NO_SIMULATION,
    /** An impersonated processor can sign for earlier rounds too. */
    STOLEN_KEYS,
    /** The impersonated may be as many as the well-behaved, or more. */
    NO_MAJORITY;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
