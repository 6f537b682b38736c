package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes rounds out of a script, and entries out of its lists of sets and of elections. */
final class RoundCuts {
    private static final int VOTES_PER_PAIR = 5;

    private RoundCuts() {}

    /** Whole pairs of conciliator and commit-adopt. When the first go, the rest starts from the values they left. */
    static void pairs(Attempts attempts) {
        if (attempts.best().settings().algorithm() != Algorithm.PROBABILISTIC_CONSENSUS) {
            return;
        }
        int length = VOTES_PER_PAIR * attempts.best().roundsPerVote();
        attempts.halving(draft -> (draft.rounds().size() - 1) / length, (draft, start, end) -> {
            Draft shorter = Renumbering.withoutRounds(draft, start * length + 1, end * length);
            return start == 0 ? shorter.withInputs(attempts.valuesAfter(end * length)) : shorter;
        });
        for (int pair = (attempts.best().rounds().size() - 1) / length; pair > 0; pair--) {
            Draft rest = Renumbering.withoutRounds(attempts.best(), 1, pair * length);
            if (attempts.attempt(rest.withInputs(attempts.valuesAfter(pair * length)))) {
                return;
            }
        }
    }

    static void rounds(Attempts attempts) {
        attempts.halving(
                draft -> draft.rounds().size(),
                (draft, start, end) ->
                        end - start == draft.rounds().size() ? null : Renumbering.withoutRounds(draft, start + 1, end));
    }

    /** Shortens the lists as they are written, where the last entry repeats. */
    static void entries(Attempts attempts) {
        ProcessorSet all = ProcessorSet.range(1, attempts.best().n());
        if (!attempts.best().online().equals(List.of(all))) {
            attempts.attempt(
                    withSets(attempts.best(), List.of(all), attempts.best().impersonated()));
        }
        attempts.halving(
                draft -> draft.online().size(),
                (draft, start, end) -> withSets(draft, cut(draft.online(), start, end), draft.impersonated()));
        attempts.halving(
                draft -> draft.impersonated().size(),
                (draft, start, end) -> withSets(draft, draft.online(), cut(draft.impersonated(), start, end)));
        attempts.halving(
                draft -> Math.min(draft.online().size(), draft.impersonated().size()),
                (draft, start, end) ->
                        withSets(draft, cut(draft.online(), start, end), cut(draft.impersonated(), start, end)));
        attempts.halving(
                draft -> draft.elections().size(),
                (draft, start, end) -> end - start == draft.elections().size()
                        ? null
                        : draft.withElections(Renumbering.without(draft.elections(), start, end)));
    }

    private static List<ProcessorSet> cut(List<ProcessorSet> sets, int start, int end) {
        return Renumbering.without(sets, start, end);
    }

    private static @Nullable Draft withSets(Draft draft, List<ProcessorSet> online, List<ProcessorSet> impersonated) {
        return online.isEmpty() || impersonated.isEmpty()
                ? null
                : draft.withRounds(
                        Draft.expand(online, impersonated, draft.rounds().size()));
    }
}
