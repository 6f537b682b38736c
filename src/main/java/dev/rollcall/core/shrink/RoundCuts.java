package dev.rollcall.core.shrink;

import static dev.rollcall.core.shrink.Renumbering.without;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.protocol.Program;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Takes rounds out of a script, and entries out of its lists of sets, of elections and of tosses. */
final class RoundCuts {

    private RoundCuts() {}

    /** Whole periods of a program that repeats. If they are its first rounds, the rest starts from the values they left. */
    static void periods(Attempts attempts) {
        if (attempts.best().settings().outline().repetition() != Program.Repetition.THE_SAME) {
            return;
        }
        int leadIn = attempts.best().settings().leadInLength();
        int length = attempts.best().settings().periodLength();
        ToIntFunction<Draft> periods = draft -> Math.max(0, draft.rounds().size() - leadIn - 1) / length;
        Attempts.Cut cut = (draft, start, end) -> {
            Draft shorter = Renumbering.withoutRounds(draft, leadIn + start * length + 1, leadIn + end * length);
            return start == 0 && leadIn == 0 ? shorter.withInputs(attempts.valuesAfter(end * length)) : shorter;
        };
        attempts.halving(periods, cut);
        for (int period = periods.applyAsInt(attempts.best()); period > 0; period--) {
            if (attempts.attempt(cut.without(attempts.best(), 0, period))) {
                return;
            }
        }
    }

    static void rounds(Attempts attempts) {
        attempts.halving(
                draft -> draft.rounds().size(),
                (draft, start, end) -> end - start == draft.rounds().size()
                        ? null
                        : withChainsShorterBy(end - start, Renumbering.withoutRounds(draft, start + 1, end)));
    }

    /** Where the spec gives the length of the chains, the rounds that go are taken to be theirs. */
    private static Draft withChainsShorterBy(int rounds, Draft draft) {
        Integer length = draft.settings().conciliatorRounds();
        return length == null
                ? draft
                : draft.withSettings(draft.settings().toBuilder()
                        .conciliatorRounds(length - rounds)
                        .build());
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
                (draft, start, end) -> withSets(draft, without(draft.online(), start, end), draft.impersonated()));
        attempts.halving(
                draft -> draft.impersonated().size(),
                (draft, start, end) -> withSets(draft, draft.online(), without(draft.impersonated(), start, end)));
        attempts.halving(
                draft -> Math.min(draft.online().size(), draft.impersonated().size()),
                (draft, start, end) -> withSets(
                        draft, without(draft.online(), start, end), without(draft.impersonated(), start, end)));
        attempts.halving(
                draft -> draft.elections().size(),
                (draft, start, end) -> end - start == draft.elections().size()
                        ? null
                        : draft.withElections(without(draft.elections(), start, end)));
        attempts.halving(
                draft -> draft.tosses().size(),
                (draft, start, end) -> draft.withTosses(without(draft.tosses(), start, end)));
    }

    private static @Nullable Draft withSets(Draft draft, List<ProcessorSet> online, List<ProcessorSet> impersonated) {
        return online.isEmpty() || impersonated.isEmpty()
                ? null
                : draft.withRounds(
                        Draft.expand(online, impersonated, draft.rounds().size()));
    }
}
