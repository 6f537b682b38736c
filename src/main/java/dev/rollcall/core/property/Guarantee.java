package dev.rollcall.core.property;

import dev.rollcall.core.model.Phrases;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * What a subroutine promises in its own terms. Both tests take the set of states in which processors entered the
 * subroutine, and the set in which they left it. Those are the states of all processors, online or not.
 *
 * @param premise whether a run of the subroutine puts the property to the test
 * @param holds whether such a run keeps it
 * @param <S> the state of one processor
 */
public record Guarantee<S>(
        OwnProperty property, BiPredicate<Set<S>, Set<S>> premise, BiPredicate<Set<S>, Set<S>> holds) {

    /** Checks one run of the subroutine. */
    public void check(Set<S> entered, Set<S> left, Findings findings) {
        if (premise.test(entered, left)) {
            findings.record(
                    property,
                    holds.test(entered, left)
                            ? null
                            : "processors entered as " + inWords(entered) + ", and left as " + inWords(left));
        }
    }

    private static String inWords(Set<?> states) {
        return Phrases.list(states.stream().map(Object::toString).sorted().toList());
    }
}
