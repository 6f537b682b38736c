package dev.rollcall.experiment;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.input.Names;
import dev.rollcall.platform.lifecycle.Job;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecWriter;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An experiment's row: where it stands, and what lists filter and sort by. */
@Entity
public class Experiment extends Job {
    @Nullable
    String batchId;

    /** A JSON list. */
    String tags = "[]";

    /** The same tags, for filtering. It is never loaded. */
    @ElementCollection
    @CollectionTable(name = "experiment_tag")
    @Column(name = "tag")
    Set<String> tagIndex = new HashSet<>();

    String algorithm = "";
    String adversary = "";
    int n;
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
        this.tags = JsonMapper.shared().writeValueAsString(spec.tags());
        this.tagIndex.addAll(spec.tags());
        this.algorithm = Names.of(spec.spec().algorithm());
        this.adversary = SpecWriter.typeOf(spec.spec().adversary());
        describe(spec.name(), Stream.of(String.join(" ", spec.tags()), algorithm, adversary));
        this.n = spec.spec().n();
        this.trials = spec.trials();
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

    List<String> tagList() {
        return List.of(JsonMapper.shared().readValue(tags, String[].class));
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
