package dev.rollcall.core.explore;

import java.math.BigInteger;
import java.util.Set;
import java.util.function.Function;

/** The final states that a search reached, and the way to write out an execution that ends in one of them. */
record Outcomes(Set<State> states, Function<State, Draft> execution) {
    /** The pairs of inputs and outputs, with the symmetry undone. */
    BigInteger count() {
        return states.stream()
                .filter(state -> !state.mustAgree() || !states.contains(new State(state.locals(), false)))
                .map(state -> State.arrangements(state.locals()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
