package dev.rollcall.experiment;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.input.Names;
import dev.rollcall.platform.lifecycle.Job;
import dev.rollcall.platform.lifecycle.Labels;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecWriter;
import jakarta.persistence.Entity;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An experiment's row: where it stands, and what lists filter and sort by. */
@Entity
public class Experiment extends Job {
    @Nullable
    String batchId;

    String algorithm = "";
    String adversary = "";
    int n;

    /** How many trials are to run. With a precision, that is up to the next look, and it grows. */
    int trials;

    int specLength;
    int engineVersion = Simulation.VERSION;
    int done;
    int violations;

    @Nullable
    Double meanLatency;

    Experiment() {}

    Experiment(String id, @Nullable String batchId, ExperimentSpec spec, int specLength) {
        super(id);
        this.batchId = batchId;
        this.algorithm = Names.of(spec.spec().algorithm());
        this.adversary = SpecWriter.typeOf(spec.spec().adversary());
        describe(new Labels(spec.name(), spec.tags(), spec.notes()), Stream.of(algorithm, adversary));
        this.n = spec.spec().n();
        this.trials = spec.stoppingRule().nextLook(0);
        this.specLength = specLength;
    }

    public @Nullable String batchId() {
        return batchId;
    }

    public String algorithm() {
        return algorithm;
    }

    public int n() {
        return n;
    }

    public int trials() {
        return trials;
    }

    /** How many of its trials are in the archive. */
    public int done() {
        return done;
    }

    public int engineVersion() {
        return engineVersion;
    }

    Progress progress() {
        return new Progress(done, trials);
    }

    /** Whether this node's engine may add trials to it. */
    public boolean takesTrials() {
        return !status().ended() && engineVersion == Simulation.VERSION;
    }

    public void addTrials(int count, int violating) {
        done += count;
        violations += violating;
    }

    /** Has it run up to the next look of its stopping rule. */
    public void extendTo(int look) {
        trials = look;
    }

    /** Forgets its trials, so that this node's engine can run them all. */
    public void startOver() {
        engineVersion = Simulation.VERSION;
        done = 0;
        violations = 0;
    }

    public void complete(@Nullable Double mean) {
        meanLatency = mean;
        end(Status.COMPLETED);
    }
}
