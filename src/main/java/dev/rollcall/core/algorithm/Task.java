package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Names;

/**
 * A problem that the paper specifies and that takes a fixed number of rounds.
 *
 * @deprecated each {@link dev.rollcall.core.protocol.Subroutine} has its own name
 */
@Deprecated
public enum Task {
    NO_EQUIVOCATION,
    COMMIT_ADOPT,
    CONCILIATOR;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
