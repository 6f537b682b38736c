package dev.rollcall.core.moves.state;

import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the checkers will need of the past. Of inputs they ask only whether all were one value, and which.
 *
 * @param inputs the input of all processors, or {@link #MIXED}
 * @param entered the same for each running subroutine, the innermost last
 * @param decided the different values decided so far, in ascending order
 * @param goodElection whether the latest election was good, for as long as a property depends on that
 */
record History(int inputs, List<Integer> entered, List<Integer> decided, boolean goodElection) {
    static final int MIXED = -1;
    static final History BLANK = new History(MIXED, List.of(), List.of(), false);

    /** The one value that all of these are, or {@link #MIXED}. */
    static int common(IntStream values) {
        return values.reduce((one, other) -> one == other ? one : MIXED).orElseThrow();
    }

    /** Inputs that have this in common, as the checkers take them. */
    static List<Group> groupsWith(int common) {
        return groupsOf(common == MIXED ? List.of(0, 1) : List.of(common));
    }

    static List<Group> groupsOf(List<Integer> values) {
        return values.stream()
                .map(value -> Group.starting(ProcessorSet.of(1), value))
                .toList();
    }

    History withEntered(List<Integer> others) {
        return new History(inputs, others, decided, goodElection);
    }

    History withDecided(IntStream more) {
        List<Integer> all = Stream.concat(decided.stream(), more.boxed())
                .distinct()
                .sorted()
                .toList();
        return new History(inputs, entered, all, goodElection);
    }

    History withElection(boolean good) {
        return new History(inputs, entered, decided, good);
    }
}
