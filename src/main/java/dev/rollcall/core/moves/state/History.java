package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.protocol.State;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the checkers will need of the past.
 *
 * @param commonInput the input of all processors, if they had the same and the protocol promises validity
 * @param entered how they entered each running subroutine, the innermost last
 * @param decided the different values decided so far, in ascending order
 * @param goodElection whether the latest election was good, for as long as a property depends on that
 */
record History<S extends State>(
        OptionalInt commonInput, List<Entry<S>> entered, List<Integer> decided, boolean goodElection) {
    /**
     * How the processors entered a subroutine.
     *
     * @param commonValue the value of all, if they had the same and a built-in property may ask for it
     * @param states their states, if the subroutine has a property of its own; else empty
     */
    record Entry<S>(String subroutine, OptionalInt commonValue, Set<S> states) {}

    static <S extends State> History<S> startingWith(OptionalInt commonInput) {
        return new History<>(commonInput, List.of(), List.of(), false);
    }

    /** The one value that all of these are, if there is one. */
    static OptionalInt common(IntStream values) {
        int[] different = values.distinct().toArray();
        return different.length == 1 ? OptionalInt.of(different[0]) : OptionalInt.empty();
    }

    History<S> entering(Entry<S> entry) {
        return new History<>(
                commonInput, Stream.concat(entered.stream(), Stream.of(entry)).toList(), decided, goodElection);
    }

    Entry<S> innermost() {
        return entered.get(entered.size() - 1);
    }

    History<S> leaving() {
        return new History<>(commonInput, List.copyOf(entered.subList(0, entered.size() - 1)), decided, goodElection);
    }

    History<S> withDecided(IntStream more) {
        List<Integer> all = Stream.concat(decided.stream(), more.boxed())
                .distinct()
                .sorted()
                .toList();
        return new History<>(commonInput, entered, all, goodElection);
    }

    History<S> withElection(boolean good) {
        return new History<>(commonInput, entered, decided, good);
    }

    /** Such as "inputs all 0; decided 0; good election". Empty if there is nothing to tell. */
    String inWords() {
        List<String> parts = new ArrayList<>();
        commonInput.ifPresent(input -> parts.add("inputs all " + input));
        if (!decided.isEmpty()) {
            parts.add("decided "
                    + Phrases.list(decided.stream().map(String::valueOf).toList()));
        }
        for (Entry<S> entry : entered) {
            entry.commonValue().ifPresent(value -> parts.add("all entered " + entry.subroutine() + " with " + value));
            if (!entry.states().isEmpty()) {
                parts.add("entered " + entry.subroutine() + " as " + entry.states());
            }
        }
        if (goodElection) {
            parts.add("good election");
        }
        return String.join("; ", parts);
    }
}
