package dev.rollcall.service.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.CheckRow;
import dev.rollcall.service.platform.lifecycle.Job;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import jakarta.persistence.Entity;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A check's row. */
@Entity
class ArchivedCheck extends Job {
    /** What {@link #n} is in a check for every n. A node of an earlier release could not list a null. */
    static final int EVERY_N = 0;

    private static final int WHOLE = 1000;

    String algorithm = "";
    int n;
    String spec = "";
    int engineVersion = Simulation.VERSION;

    @Nullable
    Boolean holds;

    @Nullable
    String result;

    /** An estimate of the work done. Null until it has run for a while. */
    @Nullable
    Integer thousandths;

    String pluginSuffix = "";

    @Nullable
    String batchId;

    @Formula("(select b.name from check_batch b where b.id = batch_id)")
    @Nullable
    String batchName;

    @Nullable
    String parameters;

    ArchivedCheck() {}

    ArchivedCheck(String id, @Nullable String batchId, NewCheck check) {
        super(id);
        describe(check.labels(), Stream.of(check.keywords()));
        this.algorithm = check.algorithm();
        this.n = Objects.requireNonNullElse(check.n(), EVERY_N);
        this.spec = check.spec();
        this.pluginSuffix = check.pluginSuffix();
        this.batchId = batchId;
        this.parameters = check.parameters();
    }

    /** It never goes back, though a check starts again after a crash, and only completing makes it whole. */
    void advanceTo(int estimate) {
        thousandths = Math.max(thousandths == null ? 0 : thousandths, Math.min(estimate, WHOLE - 1));
    }

    Progress progress() {
        int total = thousandths == null ? 1 : WHOLE;
        return new Progress(status() == Status.COMPLETED ? total : Objects.requireNonNullElse(thousandths, 0), total);
    }

    /** A check is one task, so the engine that ends it has done all of it. */
    void complete(@Nullable Boolean verdict, String resultJson) {
        holds = verdict;
        result = resultJson;
        engineVersion = Simulation.VERSION;
        end(Status.COMPLETED);
    }

    CheckRow row() {
        JsonNode values = JsonMapper.shared().readTree(Objects.requireNonNullElse(parameters, "{}"));
        return new CheckRow(id(), name(), values, status(), progress(), result, error(), engineVersion);
    }

    QueuedTask task(boolean urgent) {
        return new QueuedTask(CheckWork.NAME + pluginSuffix, id(), "", Lane.LONG, urgent);
    }

    CheckView view() {
        return new CheckView(
                heading(),
                status(),
                algorithm,
                n == EVERY_N ? null : n,
                batchId,
                batchName,
                parameters,
                spec,
                progress(),
                result,
                course(engineVersion));
    }
}
