package dev.rollcall.service.check;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.table.Row;
import dev.rollcall.service.job.Claims;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.job.NewJob;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of checks. */
@Service
public class Checks extends Jobs<CheckRequest, ArchivedCheck> {
    static final String ROUTE = "/api/v1/checks";
    static final String ID = "The check's id.";

    private final CheckRepository checks;

    Checks(Facilities facilities, Claims claims, CheckRepository checks) {
        super(JobKind.CHECKS, ArchivedCheck.class, checks, facilities, claims);
        this.checks = checks;
    }

    /** The check, or a 404. */
    public CheckView view(String id) {
        return views(List.of(require(id))).get(0);
    }

    List<CheckView> views(List<ArchivedCheck> some) {
        Map<String, Row> rows = rowsOf(some);
        return some.stream()
                .map(check -> check.view(Objects.requireNonNull(rows.get(check.id()))))
                .toList();
    }

    @Override
    public String spec(String id) {
        return require(id).spec;
    }

    /** The rows of a batch are asked for in the order of their ids. */
    @Override
    public Map<String, Row> rows(List<String> ids) {
        return rowsOf(checks.findByIdInOrderById(ids));
    }

    private Map<String, Row> rowsOf(List<ArchivedCheck> some) {
        Map<String, List<String>> discrepancies = claims.judge(some, check -> check.result);
        Map<String, Row> rows = new LinkedHashMap<>();
        some.forEach(check -> rows.put(check.id(), check.row(discrepancies.get(check.id()))));
        return rows;
    }

    @Override
    public void specs(List<String> ids, BiConsumer<String, String> action) {
        new LazyList<>(ids, checks::findByIdInOrderById).forEach(check -> action.accept(check.id(), check.spec));
    }

    @Override
    public void parameters(List<String> ids, BiConsumer<String, JsonNode> action) {
        new LazyList<>(ids, checks::findByIdInOrderById)
                .forEach(check -> action.accept(check.id(), check.parameterValues()));
    }

    @Override
    protected ArchivedCheck create(String id, @Nullable String batchId, NewJob accepted) {
        return new ArchivedCheck(id, batchId, accepted);
    }

    @Override
    protected void start(List<ArchivedCheck> saved, Map<String, NewJob> byId, boolean few) {
        queue.add(saved.stream().map(ArchivedCheck::task).toList());
    }

    /** The id of the newest check that has or will have the answer to this request, whatever its labels. */
    Optional<String> newestLike(CheckSpec request, List<Plugin> plugins) {
        String wanted = Labels.NONE.writeInto(JsonMapper.shared().writeValueAsString(request));

        return checks.answering(request.algorithm(), request.n(), PluginSuffix.of(plugins), Simulation.VERSION).stream()
                .filter(check -> Labels.NONE.writeInto(check.spec()).equals(wanted))
                .map(CheckRepository.Request::id)
                .findFirst();
    }

    @Override
    protected void relabelled(ArchivedCheck check) {
        check.spec = check.labels().writeInto(check.spec);
    }
}
