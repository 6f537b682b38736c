package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.service.platform.output.Search;
import dev.rollcall.service.platform.web.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Collects the conditions that a list puts on its entries. One whose value is not given is left out. */
public final class Conditions<E extends ArchiveEntry> {
    private final List<Specification<E>> given = new ArrayList<>();

    public Conditions<E> add(Specification<E> condition) {
        given.add(condition);
        return this;
    }

    public Conditions<E> equal(String attribute, @Nullable Object value) {
        return value == null ? this : add((root, query, builder) -> builder.equal(root.get(attribute), value));
    }

    /** Those whose attribute is null, or with {@code false} the others. */
    public Conditions<E> lacking(String attribute, @Nullable Boolean lacks) {
        return lacks == null
                ? this
                : add((root, query, builder) -> lacks
                        ? root.get(attribute).isNull()
                        : root.get(attribute).isNotNull());
    }

    /** An unknown name gets a 400. A name that is only in the archive counts too: its plug-in has gone. */
    public Conditions<E> named(
            String attribute, @Nullable String typed, List<String> loaded, Supplier<List<String>> archived) {
        if (typed == null || typed.isBlank()) {
            return this;
        }
        String name = TypedText.match(typed, loaded)
                .or(() -> TypedText.match(typed, archived.get()))
                .orElseThrow(() -> Problem.badRequest(attribute, TypedText.unknown("choice", typed, loaded)));
        return equal(attribute, name);
    }

    public Conditions<E> rowOf(@Nullable String batch) {
        return batch == null || batch.isEmpty() ? this : equal("batchId", Search.checked("batch", batch));
    }

    /** A join, because H2 2.3 ignores a descending order on a column that is matched with IN. */
    public Conditions<E> tagged(@Nullable String tag) {
        if (tag == null || tag.isEmpty()) {
            return this;
        }
        String checked = Search.checked("tag", tag);
        return add((root, query, builder) -> builder.equal(root.join("tag"), checked));
    }

    public int size() {
        return given.size();
    }

    public Specification<E> all() {
        return Specification.allOf(given);
    }
}
