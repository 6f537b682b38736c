package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Names;

/** Which pairs the deterministic conciliator keeps. */
public enum Extraction {
    /** Every pair (origin, value), as Dolev and Strong do. */
    ALL_VALUES,
    /** The first value of each origin, as the paper prints it. An equivocating origin then prevents agreement. */
    FIRST_VALUE;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
