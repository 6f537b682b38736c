package dev.rollcall.core.shrink;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Violation;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Cuts a trial that breaks a property down to a short script that still does. Every step is run by the engine. */
public final class Shrinker {
    private static final int MOST_MESSAGES = 50_000;

    /** A bound on n times the number of sets in the script, of which a few copies are alive at once. */
    private static final long MOST_SET_BITS = 1L << 25;

    private Shrinker() {}

    /**
     * Shrinks a trial. Given the time, the result is the same on every machine.
     *
     * @param limit after which the smallest script so far is the answer, marked as not minimal
     * @throws IllegalArgumentException if the trial does not break the property
     * @throws TooLargeException if the trial has no script, or one that is too large
     * @throws CancellationException if cancelled, or if the time is up before the trial has been written down
     */
    public static Counterexample shrink(
            Spec spec, long trial, NamedProperty property, Duration limit, BooleanSupplier cancelled) {
        long deadline = System.nanoTime() + limit.toNanos();
        BooleanSupplier stopped = () -> cancelled.getAsBoolean() || System.nanoTime() - deadline > 0;
        Attempts attempts = new Attempts(scriptOf(spec, trial, property, stopped), property, stopped);
        try {
            attempts.repeat(() -> {
                attempts.repeat(() -> cut(attempts));
                Repairs.removeAndMend(attempts);
                ProcessorCuts.attendance(attempts);
            });
            attempts.repeat(() -> {
                RoundCuts.entries(attempts);
                cut(attempts);
            });
            return attempts.result(true);
        } catch (CancellationException interrupted) {
            if (cancelled.getAsBoolean()) {
                throw interrupted;
            }
            return attempts.result(false);
        }
    }

    /**
     * Replays a script and drops the sends that it does not need. It keeps its processors and the length of its chains,
     * as the counterexample of a check has to.
     *
     * @param script a spec with nothing left to chance, whose {@code maxRounds} is its length
     * @throws IllegalStateException unless the engine finds that it breaks the property
     */
    public static Counterexample tidy(Spec script, NamedProperty property, BooleanSupplier cancelled) {
        Attempts attempts = new Attempts(Draft.of(script), property, cancelled);
        attempts.repeat(() -> {
            SendCuts.sends(attempts);
            RoundCuts.entries(attempts);
        });
        return attempts.result(true);
    }

    /** The cuts that save the most come first, since they make every later run cheaper. */
    private static void cut(Attempts attempts) {
        RoundCuts.periods(attempts);
        ProcessorCuts.processors(attempts);
        SendCuts.sends(attempts);
        ProcessorCuts.pairs(attempts);
        RoundCuts.rounds(attempts);
    }

    private static Draft scriptOf(Spec spec, long trial, NamedProperty property, BooleanSupplier stopped) {
        Violation violation = Attempts.violationIn(new Simulation(spec).run(trial, stopped), property);
        if (violation == null) {
            throw new IllegalArgumentException("trial " + trial + " does not break " + property);
        }
        Spec script =
                new Simulation(spec.toBuilder().maxRounds(violation.round()).build()).script(trial, stopped);
        long messages = ((Scripted) script.adversary())
                .sends().stream().mapToLong(line -> line.messages().size()).sum();
        if (messages > MOST_MESSAGES || (messages + 3L * violation.round()) * spec.n() > MOST_SET_BITS) {
            throw new TooLargeException("its script has " + messages + " messages in " + violation.round()
                    + " rounds among " + spec.n() + " processors; the most is " + MOST_MESSAGES
                    + " messages, and " + MOST_SET_BITS + " for n times the messages plus three times the rounds");
        }
        return Draft.of(script);
    }
}
