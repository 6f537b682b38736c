package dev.rollcall.core.proof.internal.round;

import java.util.List;

/**
 * Where the processors of each state can go at once, under one choice of the shared counts or in a toss.
 *
 * @param ofEachState the states that they can go to, for each state that occurs
 */
public record Successors(List<StateSet> ofEachState) {
    /** The largest set that can follow. */
    public StateSet largest() {
        return ofEachState.stream().reduce(StateSet.EMPTY, StateSet::union);
    }

    /** Whether a part of the largest set can follow too. It has to leave every processor somewhere to go. */
    public boolean allows(StateSet part) {
        return ofEachState.stream().allMatch(part::intersects);
    }
}
