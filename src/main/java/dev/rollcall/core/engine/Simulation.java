package dev.rollcall.core.engine;

import dev.rollcall.core.engine.internal.trace.Causes;
import dev.rollcall.core.engine.internal.trace.Observer;
import dev.rollcall.core.engine.internal.trace.ScriptWriter;
import dev.rollcall.core.engine.internal.trace.Tracer;
import dev.rollcall.core.model.Fault;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the trials of one spec. Trial k depends on the spec and on k alone, so trials may run in any order and on any
 * thread.
 *
 * <p>Each method throws {@link dev.rollcall.core.model.ModelViolationException} if the schedule or the adversary breaks the model, {@link
 * dev.rollcall.core.protocol.FaultyProtocolException} if the protocol's own code is at fault, {@link
 * TooLargeException} past a bound, and {@link java.util.concurrent.CancellationException} soon after {@code cancelled} turns true.
 */
public final class Simulation {
    /** Goes up with every change that can alter the outputs or violations of a trial, or the facts in its trace. */
    public static final int VERSION = 1;

    private final Spec spec;
    private final RoundCache<?> cache;
    private volatile @Nullable Spec prepared;

    /** Throws {@link IllegalArgumentException} if the spec has {@linkplain Spec#faults faults}. */
    public Simulation(Spec spec) {
        List<Fault> faults = spec.faults();
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException("the spec cannot run: " + faults);
        }
        this.spec = spec;
        this.cache = new RoundCache<>(spec.outline(), spec.n());
    }

    public Spec spec() {
        return spec;
    }

    /** Runs a trial, counted from 1. */
    public TrialResult run(long trial) {
        return run(trial, () -> false);
    }

    public TrialResult run(long trial, BooleanSupplier cancelled) {
        return run(trial, null, cancelled);
    }

    /** Runs a trial, and hands each round to {@code rounds} when it is over. What that throws passes through. */
    public TrialResult trace(long trial, Consumer<RoundTrace> rounds, BooleanSupplier cancelled) {
        return run(trial, new Tracer(spec, false, rounds), cancelled);
    }

    /** The same at little cost: a round has no messages, rules or leaders, and a group for each value that is held. */
    public TrialResult skim(long trial, Consumer<RoundTrace> rounds, BooleanSupplier cancelled) {
        return run(trial, new Tracer(spec, true, rounds), cancelled);
    }

    /** Runs a trial, and hands each violation to {@code causes} with the sends that led to it. */
    public TrialResult explain(long trial, Consumer<Cause> causes, BooleanSupplier cancelled) {
        return run(trial, new Causes(causes), cancelled);
    }

    /** A spec whose every trial replays this one, with nothing left to chance. */
    public Spec script(long trial, BooleanSupplier cancelled) {
        ScriptWriter writer = new ScriptWriter(spec);
        run(trial, writer, cancelled);
        return writer.script();
    }

    private TrialResult run(long trial, @Nullable Observer observer, BooleanSupplier cancelled) {
        Spec played = prepared;
        if (played == null) {
            played = spec.adversary() instanceof Strategist strategist ? strategist.prepare(spec, cancelled) : spec;
            prepared = played;
        }
        return Trial.run(played, cache, trial, observer, cancelled);
    }
}
