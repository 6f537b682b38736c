package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.service.platform.output.Ordering;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.platform.web.Problem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tools.jackson.databind.JsonNode;

/** Submits, awaits, lists, relabels, cancels and deletes the entries of one kind.  */
public abstract class LifeCycle<E extends ArchiveEntry> {
    protected final EntryRepository<E> repository;
    protected final WorkQueue queue;
    private final Facilities facilities;
    private final Kind kind;

    /** @param kind what messages call one, what its idempotency key is stored under, and where it is read by its id */
    protected LifeCycle(Facilities facilities, EntryRepository<E> repository, Kind kind) {
        this.facilities = facilities;
        this.queue = facilities.queue();
        this.repository = repository;
        this.kind = kind;
    }

    protected abstract boolean hasEnded(String id);

    /** Cancels what has not ended of a locked entry, and takes its tasks out of the queue. */
    protected abstract void stop(E entry);

    /** Removes a locked entry, with its tasks and all that is stored of it. */
    protected abstract void remove(E entry);

    /** Brings what else is stored of a locked entry, such as its request, in line with its new labels. */
    protected void relabelled(E entry) {}

    /**
     * Accepts a request that has been read and found valid, unless its key has been used, and gives the entry's id.
     *
     * @param jobs how many experiments or checks it adds to the queue
     * @param store stores and queues the entry under the id that it is given
     */
    protected final String accept(JsonNode request, @Nullable String idempotencyKey, int jobs, Consumer<String> store) {
        return facilities.submissions().once(idempotencyKey, kind.noun(), request, id -> {
            queue.admit(jobs);
            store.accept(id);
        });
    }

    /** Stores new entries. They have their ids from the start, so a repository would first look for each of them. */
    protected final void insert(List<E> entries) {
        entries.forEach(facilities.entities()::persist);
        repository.flush();
        // Or each flush of a large batch would look through all its earlier rows.
        facilities.entities().clear();
    }

    /** The start of the answer to a submission. Call it on the request's thread. */
    public ResponseEntity.BodyBuilder accepted(String id) {
        return ResponseEntity.accepted()
                .location(ServletUriComponentsBuilder.fromCurrentServletMapping()
                        .path(kind.route() + "/{id}")
                        .build(id));
    }

    /** Gives the answer once the entry has ended or the time is up. */
    public <T> CompletableFuture<T> awaited(String id, double seconds, Supplier<T> answer) {
        return facilities.waiting().until(id, seconds, () -> hasEnded(id), answer);
    }

    public Optional<E> find(String id) {
        return Ids.isWellFormed(id) ? repository.findById(id) : Optional.empty();
    }

    /** The entry, or a 404. */
    public E require(String id) {
        return find(id).orElseThrow(() -> missing(id));
    }

    /** Every change to an entry starts here, so changes take turns across nodes. */
    public Optional<E> lock(String id) {
        return Ids.isWellFormed(id) ? repository.findLockedById(id) : Optional.empty();
    }

    public Problem missing(String id) {
        return missing(kind, id);
    }

    public static Problem missing(Kind kind, String id) {
        return Problem.notFound("There is no " + kind.noun() + " " + TypedText.quote(id) + ".");
    }

    public Page<E> list(Conditions<E> wanted, Ordering ordering, Paging paging) {
        return ordering.page(repository, wanted.all(), paging, repository.count(wanted.all()));
    }

    /** Leaves what has ended as it is. */
    public void cancel(String id) {
        change(id, this::stop);
        facilities.waiting().signal(id);
    }

    /** Applies the body of a PATCH, which changes labels and nothing else. */
    public void relabel(String id, JsonNode patch) {
        change(id, entry -> {
            entry.relabel(entry.labels().patched(patch));
            relabelled(entry);
        });
    }

    /** Removes, in transactions of its own, the parts of an entry that are too many for one. */
    protected void beforeRemoval(String id) {}

    public void delete(String id) {
        delete(List.of(id));
    }

    /** Deletes all that a {@link Deletion} names, or none if one is unknown. */
    public Deletion.Answer deleteAll(JsonNode request) {
        List<String> ids = Deletion.read(request).ids();
        delete(ids);
        return new Deletion.Answer(ids.size());
    }

    private void delete(List<String> ids) {
        ids.forEach(this::require);
        ids.forEach(this::beforeRemoval);
        facilities
                .transactions()
                .write(() -> ids.forEach(id -> change(id, entry -> {
                    facilities.submissions().forget(id);
                    remove(entry);
                    repository.flush();
                })));
    }

    protected final void change(String id, Consumer<E> change) {
        facilities.transactions().write(() -> change.accept(lock(id).orElseThrow(() -> missing(id))));
    }
}
