package dev.rollcall.check;

import dev.rollcall.platform.lifecycle.Facilities;
import dev.rollcall.platform.lifecycle.JobLifeCycle;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.QueuedTask;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of checks. */
@Service
class Checks extends JobLifeCycle<ArchivedCheck> {
    static final String ROUTE = "/api/v1/checks";

    private final JsonMapper json;

    Checks(Facilities facilities, JsonMapper json) {
        super(facilities, ArchivedCheck.class, "check", ROUTE);
        this.json = json;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        CheckRequest request = CheckRequest.read(body);
        CheckSpec spec = request.spec();
        return accept(body, idempotencyKey, 1, id -> {
            entities.persist(new ArchivedCheck(id, spec, json.writeValueAsString(spec)));
            queue.add(new QueuedTask(CheckWork.NAME, id, "", Lane.LONG, true));
        });
    }

    CheckView view(String id) {
        return CheckView.of(require(id));
    }
}
