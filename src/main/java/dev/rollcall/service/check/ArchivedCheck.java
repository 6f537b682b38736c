package dev.rollcall.service.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Wording;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.service.job.Job;
import dev.rollcall.service.job.NewJob;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.Objects;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A check's row. The entity has its table's name, which the native queries of all jobs rely on. */
@Entity(name = "archived_check")
class ArchivedCheck extends Job {

    /** Null in a check for every n. */
    @Nullable
    Integer n;
    /** In a list sorted by n, the checks for every n come before the smallest. */
    @Formula("coalesce(n, 0)")
    int placeByN;

    String spec = "";

    @Nullable
    Boolean holds;

    @Nullable
    String result;

    /** An estimate of the work done. Null until it has run for a while. */
    @Nullable
    Integer thousandths;

    String pluginSuffix = "";

    @Formula("(select b.name from batch b where b.id = batch_id)")
    @Nullable
    String batchName;

    @Nullable
    String parameters;

    ArchivedCheck() {}

    ArchivedCheck(String id, @Nullable String batchId, NewJob accepted) {
        super(id, batchId, accepted);
        this.n = accepted.n();
        this.spec = accepted.spec();
        this.pluginSuffix = PluginSuffix.of(accepted.plugins());
        this.parameters = batchId == null ? null : accepted.parameters();
    }

    /** It never goes back, though a check starts again after a crash, and only completing makes it whole. */
    void advanceTo(int estimate) {
        thousandths = Math.max(thousandths == null ? 0 : thousandths, Math.min(estimate, Budget.WHOLE - 1));
    }

    Progress progress() {
        int total = thousandths == null ? 1 : Budget.WHOLE;
        return new Progress(status() == Status.COMPLETED ? total : Objects.requireNonNullElse(thousandths, 0), total);
    }

    /** A check is one task, so the engine that ends it has done all of it. */
    void complete(@Nullable Boolean verdict, String resultJson) {
        holds = verdict;
        result = resultJson;
        engineVersion = Simulation.VERSION;
        end(Status.COMPLETED);
    }

    JsonNode parameterValues() {
        return JsonMapper.shared().readTree(Objects.requireNonNullElse(parameters, "{}"));
    }

    Row row(@Nullable List<String> discrepancies) {
        return new Row(
                id(),
                name(),
                parameterValues(),
                status(),
                progress(),
                result,
                null,
                List.of(),
                error(),
                engineVersion,
                discrepancies);
    }

    QueuedTask task() {
        return new QueuedTask(CheckWork.NAME + pluginSuffix, id(), batchId(), "", Lane.LONG, false);
    }

    CheckView view(Row row) {
        return new CheckView(
                heading(),
                status(),
                algorithm(),
                n,
                batchId(),
                batchName,
                parameters,
                spec,
                Wording.of(SpecTerms.of(spec), row.parameters()),
                progress(),
                result,
                course(row));
    }
}
