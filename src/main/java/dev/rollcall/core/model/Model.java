package dev.rollcall.core.model;

/** The model in which a trial runs. */
public enum Model {
    IIAB,
    NO_EQUIVOCATION;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
