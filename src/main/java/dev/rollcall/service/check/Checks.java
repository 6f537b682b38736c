package dev.rollcall.service.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.JobLifeCycle;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.queue.Lane;
import dev.rollcall.service.platform.queue.QueuedTask;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of checks. */
@Service
class Checks extends JobLifeCycle<ArchivedCheck> {
    static final String ROUTE = "/api/v1/checks";

    private final JdbcClient jdbc;
    private final JsonMapper json;

    Checks(Facilities facilities, JdbcClient jdbc, JsonMapper json) {
        super(facilities, ArchivedCheck.class, "check", ROUTE);
        this.jdbc = jdbc;
        this.json = json;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        CheckRequest request = CheckRequest.read(body);
        CheckSpec spec = request.spec();
        return accept(body, idempotencyKey, 1, id -> {
            ArchivedCheck check = new ArchivedCheck(
                    id,
                    spec,
                    json.writeValueAsString(spec),
                    Plugins.usedBy(request.check().protocol()));
            entities.persist(check);
            queue.add(new QueuedTask(CheckWork.NAME + check.pluginSuffix, id, "", Lane.LONG, true));
        });
    }

    CheckView view(String id) {
        return require(id).view();
    }

    /** The id of the newest check that has or will have the answer to this request, whatever its labels. */
    Optional<String> newestLike(CheckSpec request, List<Plugin> plugins) {
        String wanted = Labels.NONE.writeInto(json.writeValueAsString(request));
        return jdbc.sql("""
                        SELECT id, spec FROM archived_check
                        WHERE algorithm = ? AND n = ? AND plugin_suffix = ? AND engine_version = ?
                          AND status IN ('queued', 'running', 'completed')
                        ORDER BY id DESC""")
                .params(request.algorithm(), request.n(), PluginSuffix.of(plugins), Simulation.VERSION)
                .query(rows -> {
                    while (rows.next()) {
                        if (Labels.NONE.writeInto(rows.getString(2)).equals(wanted)) {
                            return Optional.of(rows.getString(1));
                        }
                    }
                    return Optional.empty();
                });
    }

    @Override
    protected void relabelled(ArchivedCheck check) {
        check.spec = check.labels().writeInto(check.spec);
    }
}
