package dev.rollcall.service.trial;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.SpecCache;
import dev.rollcall.service.platform.web.Allowance;
import dev.rollcall.service.platform.web.Problem;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Runs archived trials again from their seeds, a few at a time, and only if they come out as they were stored. */
@Service
public class Replays {
    private static final int AT_ONCE = 4;
    private static final int PATIENCE_SECONDS = 60;

    /** A trial whose values take more bits than this takes two turns. */
    private static final long HEAVY_BITS = 1L << 24;

    private final Experiments experiments;
    private final TrialStore trials;
    private final SpecCache specs;
    private final Allowance turns =
            new Allowance(AT_ONCE, PATIENCE_SECONDS, "This node is busy recomputing other trials. Try again.");
    private volatile boolean closing;

    /** A trial that is in the archive. */
    public record Archived(Experiment experiment, int trial, Chunk chunk) {
        public TrialItem item() {
            return chunk.item(trial);
        }
    }

    Replays(Experiments experiments, TrialStore trials, SpecCache specs) {
        this.experiments = experiments;
        this.trials = trials;
        this.specs = specs;
    }

    /** The spec that replays a trial: a 404 if the trial has not run, a 409 if this engine does not reproduce it. */
    public ExperimentSpec specOf(String id, int trial) {
        return specOf(find(id, trial));
    }

    public Archived find(String id, int trial) {
        Experiment experiment = experiments.require(id);
        if (trial < 1 || trial > experiment.trials()) {
            throw Problem.notFound("There is no trial " + trial + ": they go from 1 to " + experiment.trials() + ".");
        }
        Chunk chunk = trials.chunkOf(id, trial)
                .orElseThrow(() -> Problem.notFound(
                        "Trial " + trial + " has not run. The experiment is " + experiment.status() + "."));
        return new Archived(experiment, trial, chunk);
    }

    public ExperimentSpec specOf(Archived archived) {
        if (archived.experiment.engineVersion() != Simulation.VERSION) {
            result(archived);
        }
        return specs.of(archived.experiment);
    }

    public TrialResult result(Archived archived) {
        return rerun(archived).orElseThrow(() -> mismatch(archived));
    }

    /** Whether this engine gives a stored trial the outputs that it had. */
    public boolean reproduces(Experiment experiment, int trial) {
        return experiment.engineVersion() == Simulation.VERSION
                || rerun(find(experiment.id(), trial)).isPresent();
    }

    /** Empty unless it comes out as it was stored. */
    private Optional<TrialResult> rerun(Archived archived) {
        TrialResult result;
        try {
            Spec spec = specs.of(archived.experiment).spec();
            Simulation simulation = new Simulation(spec);
            result = inTurn(spec, stopped -> simulation.run(archived.trial, stopped));
        } catch (InvalidInputException | ModelViolationException refused) {
            return Optional.empty();
        }
        TrialItem item = TrialItem.of(archived.trial, result);
        boolean same =
                item.equals(archived.item()) && archived.chunk.hasFingerprint(archived.trial, result.fingerprint());
        return same ? Optional.of(result) : Optional.empty();
    }

    /** Runs the engine while the caller waits. Taking turns bounds the memory that requests can claim. */
    public <T> T inTurn(Function<BooleanSupplier, T> replay) {
        return inTurns(1, replay);
    }

    /** The same for trials of this spec, of which large ones leave room for fewer others. */
    public <T> T inTurn(Spec spec, Function<BooleanSupplier, T> replay) {
        return inTurns((long) spec.n() * spec.inputs().mostValues(spec.n()) > HEAVY_BITS ? 2 : 1, replay);
    }

    private <T> T inTurns(int count, Function<BooleanSupplier, T> replay) {
        turns.take(count);
        try {
            return Watchdog.watch(() -> closing, replay);
        } catch (CancellationException e) {
            throw Problem.stopping();
        } catch (TooLargeException e) {
            throw new Problem(HttpStatus.CONTENT_TOO_LARGE, String.valueOf(e.getMessage()));
        } finally {
            turns.giveBack(count);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        closing = true;
    }

    private static Problem mismatch(Archived archived) {
        return Problem.conflict("Trial " + archived.trial + " was run by engine version "
                + archived.experiment.engineVersion() + ", and this one, version " + Simulation.VERSION
                + ", does not reproduce it. Its latency and violations are still in the list of trials.");
    }
}
