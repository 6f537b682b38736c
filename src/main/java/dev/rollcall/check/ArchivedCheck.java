package dev.rollcall.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.platform.output.Search;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.platform.storage.Times;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check's row. */
@Entity
class ArchivedCheck {
    private static final int MAX_ERROR_LENGTH = 2000;

    @Id
    String id = "";

    @Nullable
    String name;

    String searchText = "";
    String algorithm = "";
    int n;
    String spec = "";
    int engineVersion = Simulation.VERSION;
    Status status = Status.QUEUED;

    @Nullable
    Boolean holds;

    @Nullable
    String result;

    @Nullable
    String error;

    Instant createdAt = Times.now();

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    ArchivedCheck() {}

    ArchivedCheck(String id, CheckSpec spec, String specJson) {
        this.id = id;
        this.name = spec.name();
        this.algorithm = spec.algorithm();
        this.searchText =
                Search.index(Stream.of(id, name, algorithm, String.join(" ", spec.weaken()), spec.extraction()));
        this.n = spec.n();
        this.spec = specJson;
    }

    void start() {
        if (status == Status.QUEUED) {
            status = Status.RUNNING;
            startedAt = Times.now();
        }
    }

    /** A check is one task, so the engine that ends it has done all of it. */
    void complete(@Nullable Boolean verdict, String resultJson) {
        holds = verdict;
        result = resultJson;
        engineVersion = Simulation.VERSION;
        end(Status.COMPLETED);
    }

    void fail(String reason) {
        error = reason.substring(0, Math.min(reason.length(), MAX_ERROR_LENGTH));
        end(Status.FAILED);
    }

    void end(Status last) {
        status = last;
        finishedAt = Times.now();
    }
}
