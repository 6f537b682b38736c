package dev.rollcall.core.game;

import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The strategies that were solved last, shared by all threads. One is solved at a time, which bounds their memory. */
final class Strategies {
    private static final long MOST_BYTES_EACH = 32L << 20;
    private static final long MOST_BYTES_KEPT = 40L << 20;

    /** What a strategy takes beside its tables, the replies that it remembers included. */
    private static final long OVERHEAD_BYTES = 2L << 20;

    private static final int POLL_MILLISECONDS = 50;

    /** The one used longest ago first. */
    private static final Map<Scope, Strategy> KEPT = new LinkedHashMap<>(16, 0.75f, true);

    private static final Lock SOLVING = new ReentrantLock(true);

    private Strategies() {}

    /**
     * The strategy of a game.
     *
     * @throws TooLargeException if it is past the bounds
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    static Strategy of(Scope scope, BooleanSupplier cancelled) {
        Strategy strategy = kept(scope);
        while (strategy == null) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("cancelled before the game was solved");
            }
            strategy = tryToSolve(scope, cancelled);
        }
        return strategy;
    }

    /** Null if another thread is still at work, and not yet done with this game. */
    private static @Nullable Strategy tryToSolve(Scope scope, BooleanSupplier cancelled) {
        try {
            if (!SOLVING.tryLock(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                return kept(scope);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted before the game was solved");
        }
        try {
            Strategy strategy = kept(scope);
            return strategy != null
                    ? strategy
                    : keep(scope, new Strategy(scope, new Budget(Budget.MOST_STEPS, MOST_BYTES_EACH, cancelled)));
        } catch (Budget.Exhausted exhausted) {
            throw new TooLargeException("optimal cannot solve this game, since " + exhausted.getMessage()
                    + "; lower n or the number of values");
        } finally {
            SOLVING.unlock();
        }
    }

    private static synchronized @Nullable Strategy kept(Scope scope) {
        return KEPT.get(scope);
    }

    private static synchronized Strategy keep(Scope scope, Strategy strategy) {
        KEPT.put(scope, strategy);
        while (KEPT.values().stream()
                        .mapToLong(kept -> kept.bytes() + OVERHEAD_BYTES)
                        .sum()
                > MOST_BYTES_KEPT) {
            KEPT.remove(KEPT.keySet().iterator().next());
        }
        return strategy;
    }
}
