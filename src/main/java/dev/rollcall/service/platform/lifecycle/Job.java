package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.run.Course;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry that the workers run, and so has a status of its own. It only moves from queued to running to an end. */
@MappedSuperclass
public abstract class Job extends ArchiveEntry {
    private static final int MAX_ERROR_LENGTH = 2000;

    private Status status = Status.QUEUED;
    private @Nullable String error;
    private @Nullable Instant startedAt;
    private @Nullable Instant finishedAt;

    protected Job() {}

    protected Job(String id) {
        super(id);
    }

    public Status status() {
        return status;
    }

    public @Nullable String error() {
        return error;
    }

    public @Nullable Instant startedAt() {
        return startedAt;
    }

    public @Nullable Instant finishedAt() {
        return finishedAt;
    }

    public Course course(int engineVersion) {
        return new Course(error, createdAt(), startedAt, finishedAt, engineVersion);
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
