package dev.rollcall.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.platform.lifecycle.Job;
import dev.rollcall.platform.queue.Status;
import jakarta.persistence.Entity;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check's row. */
@Entity
class ArchivedCheck extends Job {
    String algorithm = "";
    int n;
    String spec = "";
    int engineVersion = Simulation.VERSION;

    @Nullable
    Boolean holds;

    @Nullable
    String result;

    ArchivedCheck() {}

    ArchivedCheck(String id, CheckSpec spec, String specJson) {
        super(id);
        this.algorithm = spec.algorithm();
        describe(spec.name(), Stream.of(algorithm, String.join(" ", spec.weaken()), spec.extraction()));
        this.n = spec.n();
        this.spec = specJson;
    }

    /** A check is one task, so the engine that ends it has done all of it. */
    void complete(@Nullable Boolean verdict, String resultJson) {
        holds = verdict;
        result = resultJson;
        engineVersion = Simulation.VERSION;
        end(Status.COMPLETED);
    }
}
