package dev.rollcall.experiment;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.input.Names;
import dev.rollcall.platform.output.Search;
import dev.rollcall.platform.queue.Progress;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.platform.storage.Times;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecWriter;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An experiment's row: where it stands, and what lists filter and sort by. */
@Entity
class Experiment {
    private static final int MAX_ERROR_LENGTH = 2000;

    @Id
    String id = "";

    @Nullable
    String batchId;

    @Nullable
    String name;

    /** A JSON list. */
    String tags = "[]";

    /** The same tags, for filtering. It is never loaded. */
    @ElementCollection
    @CollectionTable(name = "experiment_tag")
    @Column(name = "tag")
    Set<String> tagIndex = new HashSet<>();

    String searchText = "";
    String algorithm = "";
    String adversary = "";
    int n;
    int trials;
    int specLength;
    int engineVersion = Simulation.VERSION;
    Status status = Status.QUEUED;
    int done;
    int violations;

    @Nullable
    Double meanLatency;

    @Nullable
    String error;

    Instant createdAt = Times.now();

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    Experiment() {}

    Experiment(String id, @Nullable String batchId, ExperimentSpec spec, int specLength) {
        this.id = id;
        this.batchId = batchId;
        this.name = spec.name();
        this.tags = JsonMapper.shared().writeValueAsString(spec.tags());
        this.tagIndex.addAll(spec.tags());
        this.algorithm = Names.of(spec.spec().algorithm());
        this.adversary = SpecWriter.typeOf(spec.spec().adversary());
        this.searchText = Search.index(Stream.of(id, name, String.join(" ", spec.tags()), algorithm, adversary));
        this.n = spec.spec().n();
        this.trials = spec.trials();
        this.specLength = specLength;
    }

    List<String> tagList() {
        return List.of(JsonMapper.shared().readValue(tags, String[].class));
    }

    Progress progress() {
        return new Progress(done, trials);
    }

    /** Whether this node's engine may add trials to it. */
    boolean takesTrials() {
        return !status.ended() && engineVersion == Simulation.VERSION;
    }

    void start(Instant time) {
        if (status == Status.QUEUED) {
            status = Status.RUNNING;
            startedAt = time;
        }
    }

    void end(Status last) {
        status = last;
        finishedAt = Times.now();
    }

    void fail(String reason) {
        String text = reason.replace('\0', '?');
        error = text.length() > MAX_ERROR_LENGTH ? text.substring(0, MAX_ERROR_LENGTH) + "..." : text;
        end(Status.FAILED);
    }
}
