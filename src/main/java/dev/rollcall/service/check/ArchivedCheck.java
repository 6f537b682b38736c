package dev.rollcall.service.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.platform.lifecycle.Job;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check's row. */
@Entity
class ArchivedCheck extends Job {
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

    ArchivedCheck() {}

    ArchivedCheck(String id, CheckSpec spec, String specJson, List<Plugin> plugins) {
        super(id);
        this.algorithm = spec.algorithm();
        describe(
                new Labels(spec.name(), spec.tags(), spec.notes()),
                Stream.of(algorithm, String.join(" ", spec.weaken()), spec.extraction()));
        this.n = spec.n();
        this.spec = specJson;
        this.pluginSuffix = PluginSuffix.of(plugins);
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

    CheckView view() {
        return new CheckView(
                id(),
                name(),
                tags(),
                notes(),
                status(),
                algorithm,
                n,
                spec,
                progress(),
                result,
                error(),
                createdAt(),
                startedAt(),
                finishedAt(),
                engineVersion);
    }
}
