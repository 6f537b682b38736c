package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the trials of one spec have worked out before. Where only the elections are left to chance, trials pass through
 * the same few states again and again. Rules are pure, so equal states, sets and sends give the same deliveries and
 * reactions, and those are looked up. The adversary still chooses, its sends are still vetted, and the checkers still run.
 *
 * <p>Threads share this without locks. Everything that it hands out is complete before it is published, and a race
 * loses no more than an entry.
 */
final class RoundCache<S extends State> {
    /** Bounds on what is kept: the bits of the sets of one entry, the cohorts of one entry, and the entries. */
    private static final int MOST_BITS = 1 << 14;

    private static final int MOST_COHORTS = 16;

    private static final int MOST_KEPT = 256;

    /**
     * A round that some cohorts went through.
     *
     * @param next null if the round has an election
     */
    record CachedRound<S extends State>(
            Round<S> round,
            ProcessorSet wellBehaved,
            Heard broadcasts,
            Played played,
            List<View> views,
            @Nullable Cohorts<S> next) {}

    /** Who was well-behaved in an IIAB round and what the adversary sent, and the same for the round that it passes on. */
    record Played(
            ProcessorSet wellBehaved,
            List<Send> sends,
            @Nullable Played before) {
        static Played of(Turn turn, List<Send> sends) {
            Turn earlier = turn.before();
            return new Played(
                    turn.wellBehaved(), List.copyOf(sends), earlier == null ? null : of(earlier, turn.previous()));
        }

        /** Whether the same round of the protocol went the same way again. */
        boolean matches(Turn turn, List<Send> sent) {
            return wellBehaved.equals(turn.wellBehaved())
                    && same(sends, sent)
                    && (before == null || before.matches(Objects.requireNonNull(turn.before()), turn.previous()));
        }

        int countSends() {
            return sends.size() + (before == null ? 0 : before.countSends());
        }

        private static boolean same(List<Send> one, List<Send> other) {
            boolean same = one.size() == other.size();
            for (int index = 0; same && index < one.size(); index++) {
                same = one.get(index).equals(other.get(index));
            }
            return same;
        }
    }

    /** The result of a function of the protocol. */
    private record Applied<T>(Object function, T result) {}

    /** The latest of each thing that was worked out from some cohorts. */
    static final class History<S extends State> {
        private final RoundCache<S> cache;
        private final Cohorts<S> cohorts;
        private volatile @Nullable CachedRound<S> cached;
        private volatile @Nullable Applied<Cohorts<S>> changed;
        private volatile @Nullable Applied<List<Group>> leaving;

        private History(RoundCache<S> cache, Cohorts<S> cohorts) {
            this.cache = cache;
            this.cohorts = cohorts;
        }

        @Nullable
        CachedRound<S> cachedRound(Round<S> round, ProcessorSet wellBehaved) {
            CachedRound<S> latest = cached;
            return latest != null
                            && latest.round().equals(round)
                            && latest.wellBehaved().equals(wellBehaved)
                    ? latest
                    : null;
        }

        void remember(Round<S> round, Turn first, Traffic last, List<View> views, @Nullable Cohorts<S> next) {
            Played played = Played.of(last.turn(), last.sends());
            if (views.size() <= cache.mostCohorts && played.countSends() <= cache.mostCohorts) {
                cached = new CachedRound<>(
                        round,
                        first.wellBehaved(),
                        first.broadcasts(),
                        played,
                        views,
                        next == null ? null : cache.kept(next));
            }
        }

        List<Group> leaving(Subroutine<S> subroutine, Guard<S> guard) {
            Applied<List<Group>> latest = leaving;
            if (latest == null || !latest.function().equals(subroutine.output())) {
                latest = new Applied<>(subroutine.output(), cohorts.leaving(subroutine, guard));
                leaving = latest;
            }
            return latest.result();
        }

        Cohorts<S> changed(UnaryOperator<S> next, Guard<S> guard) {
            Applied<Cohorts<S>> latest = changed;
            if (latest == null || !latest.function().equals(next)) {
                latest = new Applied<>(next, cache.kept(cohorts.changed(state -> guard.change(next, state))));
                changed = latest;
            }
            return latest.result();
        }
    }

    private final Outline<S> outline;
    private final int mostCohorts;
    private final Map<Object, Cohorts<S>> kept = new ConcurrentHashMap<>();

    RoundCache(Outline<S> outline, int n) {
        this.outline = outline;
        this.mostCohorts = Math.min(MOST_COHORTS, MOST_BITS / n);
    }

    Outline<S> outline() {
        return outline;
    }

    /** Equal cohorts that have a history, or these if there is no room for theirs. The argument is never changed. */
    Cohorts<S> kept(Cohorts<S> cohorts) {
        if (cohorts.size() > mostCohorts) {
            return cohorts;
        }
        Object contents = cohorts.contents();
        Cohorts<S> known = kept.get(contents);
        if (known != null || kept.size() >= MOST_KEPT) {
            return known == null ? cohorts : known;
        }
        return kept.computeIfAbsent(contents, unseen -> {
            Cohorts<S> copy = cohorts.changed(state -> state);
            copy.history = new History<>(this, copy);
            return copy;
        });
    }
}
