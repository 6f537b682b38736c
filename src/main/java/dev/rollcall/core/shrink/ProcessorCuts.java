package dev.rollcall.core.shrink;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes processors out of a script, or out of single rounds. */
final class ProcessorCuts {
    /** Up to this many processors, every pair of them is tried. */
    private static final int MOST_FOR_PAIRS = 24;

    private ProcessorCuts() {}

    static void processors(Attempts attempts) {
        // Every other one, or every third, leaves the proportions as they are, and with them the majorities.
        for (int stride = 2; stride <= 8; stride++) {
            for (int offset = 0; offset < stride; offset++) {
                while (attempts.attempt(without(
                        attempts.best(), every(stride, offset, attempts.best().n()), 0))) {
                    // Again, on the processors that are left.
                }
            }
        }
        attempts.halving(Draft::n, (draft, start, end) -> without(draft, ProcessorSet.range(start + 1, end), 0));
    }

    /** A majority often survives only the loss of one from each side, or one processor standing in for another. */
    static void pairs(Attempts attempts) {
        for (int one = Math.min(attempts.best().n(), MOST_FOR_PAIRS); one > 0; one--) {
            for (int other = 1; Math.max(one, other) <= Math.min(attempts.best().n(), MOST_FOR_PAIRS); other++) {
                Draft draft = attempts.best();
                if (other != one && !attempts.attempt(without(draft, ProcessorSet.of(one), other)) && other < one) {
                    attempts.attempt(without(draft, ProcessorSet.of(one, other), 0));
                }
            }
        }
    }

    /** Sends processors offline for one round at a time. That alone shortens nothing, but it frees them to be removed. */
    static void attendance(Attempts attempts) {
        for (int index = attempts.best().rounds().size() - 1; index >= 0; index--) {
            int place = index;
            attempts.halving(
                    draft -> onlineIn(draft, place).size(),
                    (draft, start, end) -> offline(
                            draft,
                            place,
                            onlineIn(draft, place)
                                    .lowest(end)
                                    .minus(onlineIn(draft, place).lowest(start))));
            int[] online = onlineIn(attempts.best(), place).toArray();
            for (int one = 1; online.length <= MOST_FOR_PAIRS && one < online.length; one++) {
                for (int other = 0; other < one; other++) {
                    attempts.attempt(offline(attempts.best(), place, ProcessorSet.of(online[one], online[other])));
                }
            }
        }
    }

    private static ProcessorSet onlineIn(Draft draft, int index) {
        return index < draft.rounds().size() ? draft.rounds().get(index).online() : ProcessorSet.EMPTY;
    }

    private static @Nullable Draft offline(Draft draft, int index, ProcessorSet gone) {
        if (!onlineIn(draft, index).containsAll(gone)) {
            return null;
        }
        List<Attendance> rounds = new ArrayList<>(draft.rounds());
        Attendance sets = rounds.get(index);
        rounds.set(
                index,
                Attendance.of(sets.online().minus(gone), sets.impersonated().minus(gone)));
        return draft.withRounds(rounds);
    }

    private static ProcessorSet every(int stride, int offset, int n) {
        return ProcessorSet.of(IntStream.rangeClosed(1, n)
                .filter(processor -> processor % stride == offset)
                .toArray());
    }

    private static @Nullable Draft without(Draft draft, ProcessorSet gone, int heir) {
        return gone.isEmpty() || gone.size() == draft.n() ? null : Renumbering.withoutProcessors(draft, gone, heir);
    }
}
