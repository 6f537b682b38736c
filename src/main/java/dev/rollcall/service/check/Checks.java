package dev.rollcall.service.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.JobLifeCycle;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of checks. */
@Service
public class Checks extends JobLifeCycle<ArchivedCheck> {
    static final String ROUTE = "/api/v1/checks";
    static final String ID = "The check's id.";

    private final CheckRepository checks;

    Checks(Facilities facilities, CheckRepository checks) {
        super(facilities, checks, "check", ROUTE);
        this.checks = checks;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        NewCheck ready = NewCheck.of(CheckRequest.read(body), null);
        return accept(
                body,
                idempotencyKey,
                1,
                id -> queue.add(checks.save(new ArchivedCheck(id, null, ready)).task(true)));
    }

    /** The check, or a 404. */
    public CheckView view(String id) {
        return require(id).view();
    }

    /** The id of the newest check that has or will have the answer to this request, whatever its labels. */
    Optional<String> newestLike(CheckSpec request, List<Plugin> plugins) {
        String wanted = Labels.NONE.writeInto(JsonMapper.shared().writeValueAsString(request));
        int n = Objects.requireNonNullElse(request.n(), ArchivedCheck.EVERY_N);
        return checks.answering(request.algorithm(), n, PluginSuffix.of(plugins), Simulation.VERSION).stream()
                .filter(check -> Labels.NONE.writeInto(check.spec()).equals(wanted))
                .map(CheckRepository.Request::id)
                .findFirst();
    }

    @Override
    protected void relabelled(ArchivedCheck check) {
        check.spec = check.labels().writeInto(check.spec);
    }
}
