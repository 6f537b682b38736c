package dev.rollcall.service.job;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.bundle.OlderResults;
import dev.rollcall.lab.run.Course;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.table.Row;
import dev.rollcall.service.platform.lifecycle.ArchiveEntry;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry that the workers run, and so has a status of its own. It only moves from queued to running to an end. */
@MappedSuperclass
public abstract class Job extends ArchiveEntry {
    private static final int MAX_ERROR_LENGTH = 2000;

    private @Nullable String batchId;
    private String algorithm = "";
    private Status status = Status.QUEUED;
    protected int engineVersion = Simulation.VERSION;
    private int resultVersion = OlderResults.VERSION;
    private @Nullable String error;
    private @Nullable Instant startedAt;
    private @Nullable Instant finishedAt;

    protected Job() {}

    protected Job(String id, @Nullable String batchId, NewJob accepted) {
        super(id);
        this.batchId = batchId;
        this.algorithm = accepted.algorithm();
        describe(accepted.labels(), accepted.keywords());
    }

    /** Null if it stands alone. */
    public @Nullable String batchId() {
        return batchId;
    }

    public String algorithm() {
        return algorithm;
    }

    public Status status() {
        return status;
    }

    public int engineVersion() {
        return engineVersion;
    }

    public int resultVersion() {
        return resultVersion;
    }

    public @Nullable String error() {
        return error;
    }

    /** For the view that has this row's figures. */
    public Course course(Row row) {
        return new Course(error, createdAt(), startedAt, finishedAt, row.engineVersion(), row.reproduced());
    }

    public void start(Instant time) {
        if (status == Status.QUEUED) {
            status = Status.RUNNING;
            startedAt = time;
        }
    }

    public void fail(String reason) {
        String text = reason.replace('\0', '?');
        error = text.length() > MAX_ERROR_LENGTH ? text.substring(0, MAX_ERROR_LENGTH) + "..." : text;
        end(Status.FAILED);
    }

    protected void end(Status last) {
        status = last;
        finishedAt = Times.now();
    }
}
