package dev.rollcall.check;

import dev.rollcall.platform.output.Ordering;
import dev.rollcall.platform.output.Page;
import dev.rollcall.platform.output.Paging;
import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.platform.queue.Task;
import dev.rollcall.platform.queue.WorkQueue;
import dev.rollcall.platform.storage.Submissions;
import dev.rollcall.platform.storage.Transactions;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Submits, finds, cancels and deletes checks. */
@Service
class Checks {
    private final CheckRepository repository;
    private final EntityManager entities;
    private final WorkQueue queue;
    private final Submissions submissions;
    private final Transactions transactions;
    private final JsonMapper json;

    Checks(
            CheckRepository repository,
            EntityManager entities,
            WorkQueue queue,
            Submissions submissions,
            Transactions transactions,
            JsonMapper json) {
        this.repository = repository;
        this.entities = entities;
        this.queue = queue;
        this.submissions = submissions;
        this.transactions = transactions;
        this.json = json;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        CheckRequest request = CheckRequest.read(body);
        CheckSpec spec = CheckSpec.of(request.name(), request.check());
        return submissions.once(idempotencyKey, "check", body, id -> {
            queue.admit(1);
            entities.persist(new ArchivedCheck(id, spec, json.writeValueAsString(spec)));
            queue.add(new Task(CheckWork.NAME, id, "", Lane.LONG, true));
        });
    }

    CheckView view(String id) {
        return CheckView.of(CheckRepository.require(id, repository::findById));
    }

    Page<ArchivedCheck> list(CheckFilter filter, Ordering ordering, Paging paging) {
        Specification<ArchivedCheck> wanted = filter.condition();
        return ordering.page(entities, ArchivedCheck.class, wanted, paging, repository.count(wanted));
    }

    /** Leaves one that has ended as it is. */
    void cancel(String id) {
        transactions.write(() -> {
            ArchivedCheck check = CheckRepository.require(id, repository::lock);
            if (!check.status.ended()) {
                check.end(Status.CANCELLED);
                queue.drop(List.of(id));
            }
        });
    }

    void delete(String id) {
        transactions.write(() -> {
            entities.remove(CheckRepository.require(id, repository::lock));
            queue.drop(List.of(id));
            submissions.forget(id);
        });
    }
}
