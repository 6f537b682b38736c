package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.service.platform.output.Search;
import dev.rollcall.service.platform.web.Problem;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Conditions that lists of every kind put on their entries. One whose value is not given holds for all. */
public final class ListFilters {
    private ListFilters() {}

    public static <E extends ArchiveEntry> Specification<E> equal(String attribute, @Nullable Object value) {
        return value == null
                ? Specification.unrestricted()
                : (root, query, builder) -> builder.equal(root.get(attribute), value);
    }

    /**
     * The name that a filter spells, or a 400. A name that is only in the archive counts too: its plug-in has gone.
     *
     * @return null if none was typed
     */
    public static @Nullable String knownName(
            String parameter, @Nullable String typed, List<String> loaded, Supplier<List<String>> archived) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        return TypedText.match(typed, loaded)
                .or(() -> TypedText.match(typed, archived.get()))
                .orElseThrow(() -> Problem.badRequest(parameter, TypedText.unknown("choice", typed, loaded)));
    }

    /** A join, because H2 2.3 ignores a descending order on a column that is matched with IN. */
    public static <E extends ArchiveEntry> Specification<E> tagged(@Nullable String tag) {
        if (tag == null || tag.isEmpty()) {
            return Specification.unrestricted();
        }
        String checked = Search.checked("tag", tag);
        return (root, query, builder) -> builder.equal(root.join("tag"), checked);
    }
}
